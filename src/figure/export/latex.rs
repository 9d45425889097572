//! Any text as LaTeX that pdflatex sets as text.

/// What a document needs for [`escaped`].
pub const FONTS: &str = r"\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{lmodern,amssymb}
";

const COMMANDS: [(char, &str); 20] = [
    ('\\', "textbackslash"),
    ('^', "textasciicircum"),
    ('~', "textasciitilde"),
    ('<', "textless"),
    ('>', "textgreater"),
    ('|', "textbar"),
    ('"', "textquotedbl"),
    ('\'', "textquotesingle"),
    ('`', "textasciigrave"),
    ('–', "textendash"),
    ('—', "textemdash"),
    ('‘', "textquoteleft"),
    ('’', "textquoteright"),
    ('“', "textquotedblleft"),
    ('”', "textquotedblright"),
    ('…', "dots"),
    ('·', "textperiodcentered"),
    ('§', "S"),
    ('−', "textminus"),
    ('°', "textdegree"),
];

/// Each symbol, followed by its command in mathematics.
const SYMBOLS: &str = "→rightarrow ←leftarrow ↓downarrow ↑uparrow ∩cap ∪cup ∖setminus ∈in ∉notin ⊆subseteq \
    ≥geq ≤leq ≠neq ∞infty ✓checkmark ✗times ℓell ±pm ∅emptyset ♮natural αalpha βbeta γgamma δdelta \
    εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi \
    χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";
const SUBSCRIPTS: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉ₙᵢ", "0123456789ni"];
const SUPERSCRIPTS: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ", "0123456789n"];
/// The letters of Latin Extended-A that T1 lacks.
const MISSING_LETTERS: &str = "ĦħĸĿŀŉŦŧſ";

/// A character that pdflatex has no glyph for is set as its number, such as `[U+4E2D]`.
pub fn escaped(text: &str) -> String {
    text.chars().map(escaped_character).collect()
}

fn escaped_character(character: char) -> String {
    if let Some((_, command)) = COMMANDS.iter().find(|&&(other, _)| other == character) {
        return format!("\\{command}{{}}");
    }
    match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        // These would join their neighbours in a ligature, or start an optional argument.
        '-' | ',' | '[' | ']' | '*' => format!("{{{character}}}"),
        '\u{a0}' => "~".to_owned(),
        _ if character.is_whitespace() => " ".to_owned(),
        '!'..='~' | 'À'..='ž' if !MISSING_LETTERS.contains(character) => character.to_string(),
        _ => symbol(character),
    }
}

fn symbol(character: char) -> String {
    let unscripted = |[scripts, plain]: [&str; 2]| {
        plain.chars().nth(scripts.chars().position(|script| script == character)?)
    };
    if let Some(command) = SYMBOLS.split(' ').find_map(|entry| entry.strip_prefix(character)) {
        format!("$\\{command}${{}}")
    } else if let Some(plain) = unscripted(SUBSCRIPTS) {
        format!("\\textsubscript{{{plain}}}")
    } else if let Some(plain) = unscripted(SUPERSCRIPTS) {
        format!("\\textsuperscript{{{plain}}}")
    } else {
        format!("{{[}}U+{:04X}{{]}}", u32::from(character))
    }
}
