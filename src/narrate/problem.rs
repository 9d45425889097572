//! Each problem in its own words.

use crate::instance::{Document, Problem};
use crate::number::typeset;
use crate::phrase::counted;

/// A problem in one line: "Find", `subject`, `demand`, and then its relation and k if it has them.
pub struct Headline {
    /// Such as `two spanning trees`.
    pub subject: String,
    pub demand: &'static str,
}

pub fn headline(document: &Document) -> Headline {
    let noun = if document.is_on_trees() { "spanning tree" } else { "base" };
    let bases = match document.functions.len() {
        2 => format!("two {noun}s"),
        3 => format!("three {noun}s"),
        count => counted(count, noun),
    };
    let (subject, demand) = match &document.problem {
        Problem::Overlap { weights: None, .. } => (bases, "of least cost that share"),
        Problem::Overlap { .. } => (bases, "of least cost, paying for their overlap, that share"),
        Problem::Penalty { .. } => (bases, "of least cost, with a penalty on the size of their overlap"),
        Problem::Intersection => (format!("one common {noun}"), "of least total cost"),
        Problem::Assignment { .. } => (bases, "of least cost, with a matching between them of size"),
        Problem::Independent { base: false, .. } => (bases, "of least cost whose common part is independent"),
        Problem::Independent { .. } => (bases, "of least cost whose common part is a base"),
        Problem::OverlapCost { .. } => (bases, "of least cost, paying for what they all share"),
        Problem::Recoverable { .. } => {
            (format!("a recoverable {noun}"), "of least worst cost, keeping at least")
        }
        Problem::Congestion { .. } => (
            format!("{noun}s for {}", counted(document.functions.len(), "player")),
            "at the least total delay and cost",
        ),
        Problem::MinMaxMin { .. } => {
            ("two plans".to_owned(), "of which the better costs least in the worst case")
        }
    };
    Headline { subject, demand }
}

pub(super) fn statement(document: &Document) -> Vec<String> {
    let choose = if document.is_on_vectors() {
        "Choose an integer vector for each function. They share the sum, over the elements, of the least \
         count."
    } else {
        "Choose a base for each function, and pay what the functions say."
    };
    let (opening, demand) = match &document.problem {
        Problem::Overlap { relation, k, weights: None } => {
            (choose, format!("They must share *{relation} {k}*."))
        }
        Problem::Overlap { relation, k, .. } => (
            choose,
            format!("They must share *{relation} {k}*. Each shared unit adds its weight $w$ to the cost."),
        ),
        Problem::Penalty { .. } => (
            choose,
            "They may share any number $k$ of elements, but that adds a penalty c($k$), which need not be \
             convex (§7.1)."
                .to_owned(),
        ),
        Problem::Intersection => {
            (choose, "They must be *the same*. That is valuated matroid intersection (Lemma 7).".to_owned())
        }
        Problem::Assignment { k, .. } => (
            choose,
            format!(
                "Then match *{k}* elements of $X₁$ with elements of $X₂$, along the edges of a bipartite \
                 graph, and pay their weights too. That is VIAP($k$)."
            ),
        ),
        Problem::Independent { base, .. } => {
            let relation = if *base { "a base of" } else { "independent in" };
            (choose, format!("What *all* of them hold must be {relation} one more matroid (§4)."))
        }
        Problem::OverlapCost { .. } => (
            choose,
            "An element that *all* of them hold adds its interaction cost $w$: a fee if that is positive, \
             and a discount if it is negative (§4, §7.2)."
                .to_owned(),
        ),
        Problem::Recoverable { k, .. } => (
            "Something is *built first*, at known costs. Later each cost turns out to be anywhere in its \
             interval.",
            format!(
                "It may then be repaired, so long as *{k}* of its parts are kept. What should be built, for \
                 the least total in the worst case (§7.1)?"
            ),
        ),
        Problem::Congestion { .. } => (
            "Each player chooses a base of their own function. An element that $x$ players use costs each of \
             them its delay d($x$).",
            "The *social optimum* makes the sum of all their bills least (§7.3).".to_owned(),
        ),
        Problem::MinMaxMin { budget, .. } => (
            "*Two plans* are prepared. Then an adversary raises costs within their intervals, and the \
             cheaper plan is used.",
            format!(
                "To raise one cost all the way takes 1 of the adversary’s budget, which is *{}* (§7.2).",
                typeset(budget)
            ),
        ),
    };
    vec![opening.to_owned(), demand]
}
