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
const SYMBOLS: &str = "→rightarrow ←leftarrow ↓downarrow ↑uparrow ∩cap ∪cup ∖setminus ∈in ∉notin ⊆subseteq ≥geq ≤leq ≠neq \
    ∞infty ✓checkmark ✗times ℓell ±pm ∅emptyset αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa \
    λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΠPi ΣSigma \
    ΦPhi ΨPsi ΩOmega ♮natural";
const SUBSCRIPTS: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉ₙᵢ", "0123456789ni"];
const SUPERSCRIPTS: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ", "0123456789n"];
/// The letters of Latin Extended-A that T1 lacks.
const MISSING_LETTERS: &str = "ĦħĸĿŀŉŦŧſ";

/// A character that pdflatex has no glyph for is set as its number, such as `[U+4E2D]`.
pub fn escaped(text: &str) -> String {
    text.chars().map(character).collect()
}

fn character(own: char) -> String {
    let script =
        |[scripts, plain]: [&str; 2]| scripts.chars().zip(plain.chars()).find(|&(script, _)| script == own);
    if let Some((_, command)) = COMMANDS.iter().find(|&&(other, _)| other == own) {
        return format!("\\{command}{{}}");
    }
    match own {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{own}"),
        // These would join their neighbours in a ligature, or start an optional argument.
        '-' | ',' | '[' | ']' | '*' => format!("{{{own}}}"),
        '\u{a0}' => "~".to_owned(),
        _ if own.is_whitespace() => " ".to_owned(),
        '!'..='~' | 'À'..='ž' if !MISSING_LETTERS.contains(own) => own.to_string(),
        _ => (SYMBOLS
            .split(' ')
            .find_map(|entry| entry.strip_prefix(own))
            .map(|command| format!("$\\{command}${{}}")))
        .or_else(|| script(SUBSCRIPTS).map(|(_, plain)| format!("\\textsubscript{{{plain}}}")))
        .or_else(|| script(SUPERSCRIPTS).map(|(_, plain)| format!("\\textsuperscript{{{plain}}}")))
        .unwrap_or_else(|| format!("{{[}}U+{:04X}{{]}}", u32::from(own))),
    }
}
