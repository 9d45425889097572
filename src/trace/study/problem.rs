//! Each problem in its own words, and how it is reduced.

use super::Study;
use crate::number::typeset;
use crate::phrase::counted;
use crate::problem::Relation;
use crate::problem::document::{Document, Problem};
use crate::problem::model::{Functions, Goal, Model};
use crate::problem::reduction::{Reduction, Route};
use crate::problem::scenario::Scenario;
use crate::trace::Prose;
use crate::valuation::Direction;

fn bases(document: &Document) -> String {
    let count = document.functions.len();
    ["No bases", "One base", "Two bases", "Three bases"]
        .get(count)
        .map_or_else(|| format!("{count} bases"), |&words| words.to_owned())
}

/// The problem in one line. It leads up to k, if there is one.
pub fn headline(document: &Document) -> Prose {
    let bases = bases(document);
    Prose::parse(&match &document.problem {
        Problem::Overlap { relation, weights: None, .. } => {
            format!("{bases} of least total cost that share {relation}")
        }
        Problem::Overlap { relation, .. } => {
            format!("{bases} of least cost, with $w$ on their overlap, that share {relation}")
        }
        Problem::Penalty { .. } => {
            format!("{bases} of least total cost, with a penalty on the size of their overlap")
        }
        Problem::Intersection => "One common base of least total cost".to_owned(),
        Problem::Assignment { .. } => {
            "Two bases and a matching between them, of least total cost and of size".to_owned()
        }
        Problem::Independent { base: false, .. } => {
            format!("{bases} of least total cost, whose common part is independent")
        }
        Problem::Independent { .. } => format!("{bases} of least total cost, whose common part is a base"),
        Problem::OverlapCost { .. } => {
            format!("{bases} of least total cost, with $w$ on what they all share")
        }
        Problem::Recoverable { .. } => {
            "Build now and repair later at the least worst cost, keeping at least".to_owned()
        }
        Problem::Congestion { .. } => {
            format!("The least total that {} can pay", counted(document.functions.len(), "player"))
        }
        Problem::MinMaxMin { .. } => {
            "Two plans, of which the better costs least in the worst case".to_owned()
        }
    })
}

pub(super) fn statement(document: &Document, model: &Model) -> Vec<String> {
    let on_vectors = matches!(model.functions, Functions::Vectors(_));
    let choose = if on_vectors {
        "Choose an integer vector for each function. They share the sum, over the elements, of the least count."
    } else {
        "Choose a base for each function, and pay what the functions say."
    };
    match &document.problem {
        &Problem::Overlap { relation, k, ref weights } => vec![
            choose.to_owned(),
            format!(
                "They must share *{relation} {k}*.{}",
                if weights.is_some() { " Each shared unit adds its weight $w$ to the cost." } else { "" }
            ),
        ],
        Problem::Penalty { .. } => vec![choose.to_owned(), "They may share any number $k$ of elements, but that adds a penalty c($k$), which need not be convex (§7.1).".to_owned()],
        Problem::Intersection => vec![choose.to_owned(), "They must be *the same*. That is valuated matroid intersection (Lemma 7).".to_owned()],
        Problem::Assignment { k, .. } => vec![
            choose.to_owned(),
            format!("Then match *{k}* elements of $X₁$ with elements of $X₂$, along the edges of a bipartite graph, and pay their weights too. That is VIAP($k$)."),
        ],
        Problem::Independent { base, .. } => vec![
            choose.to_owned(),
            format!("What *all* of them hold must be {} one more matroid (§4).", if *base { "a base of" } else { "independent in" }),
        ],
        Problem::OverlapCost { .. } => vec![
            choose.to_owned(),
            "An element that *all* of them hold adds its interaction cost $w$: a fee if that is positive, and a discount if it is negative (§4, §7.2).".to_owned(),
        ],
        Problem::Recoverable { k, .. } => vec![
            "Something is *built first*, at known costs. Later each cost turns out to be anywhere in its interval.".to_owned(),
            format!("It may then be repaired, so long as *{k}* of its parts are kept. What should be built, for the least total in the worst case (§7.1)?"),
        ],
        Problem::Congestion { .. } => vec![
            "Each player chooses a base of their own function. An element that $x$ players use costs each of them its delay d($x$).".to_owned(),
            "The *social optimum* makes the sum of all their bills least (§7.3).".to_owned(),
        ],
        Problem::MinMaxMin { budget, .. } => vec![
            "*Two plans* are prepared. Then an adversary raises costs within their intervals, and the cheaper plan is used.".to_owned(),
            format!("To raise one cost all the way takes 1 of the adversary’s budget, which is *{}* (§7.2).", typeset(budget)),
        ],
    }
}

/// How the problem becomes the engine's `reduction`.
pub(super) fn reduction(
    study: &Study,
    model: &Model,
    reduction: &Reduction,
    scenario: Option<Scenario>,
) -> Vec<String> {
    let mut paragraphs = Vec::new();
    if let (Some(scenario), Goal::MinMaxMin(uncertainty)) = (scenario, &model.goal) {
        let ([alpha, pi], price) = (
            scenario.coordinates(model.scale).map(typeset),
            scenario.priced(model.scale, uncertainty).value(0),
        );
        paragraphs.push(format!(
            "By duality the adversary becomes two numbers: the first plan’s share α, and a price π on the budget. Few pairs need trying. The best is α = *{alpha}* and π = *{pi}*, at which the budget costs {}.",
            typeset(price)
        ));
        paragraphs.push(
            "That leaves two bases with an interaction cost. It is solved on two copies of $V$ (§4)."
                .to_owned(),
        );
        return paragraphs;
    }
    if matches!(study.document.problem, Problem::Recoverable { .. }) {
        paragraphs.push("Whatever is built, the worst case has every later cost at the *top* of its interval. So it is two bases that share at least $k$ (Theorem 15).".to_owned());
    }
    paragraphs.extend(match (reduction.route, &model.goal) {
        (_, Goal::Penalty(_)) => vec![
            "One run up and one run down give the least cost for *every* $k$. The penalty is laid over that curve.".to_owned(),
            match study.outcome.as_ref().and_then(|outcome| outcome.overlap) {
                Some(k) => format!("Their sum is least at $k =$ *{k}*. So what remains is “exactly {k}”."),
                None => "The penalty is +∞ wherever the curve has a point.".to_owned(),
            },
        ],
        (Route::Copies(copies), goal) => vec![
            format!("Give each of the {copies} functions a *copy* of $V$: a row here. All the bases side by side are one base $X₁$, of their direct sum (§4)."),
            match goal {
                Goal::Congestion(_) => "A second function charges each column $x$ · d($x$) for $x$ copies. That is convex, so it is a valuated matroid (Lemma 17).",
                Goal::Overlap { relation: Relation::AtLeast, .. } => "A second function charges $w$ for each *full* column. As $w ≥ 0$, it is a valuated matroid (Lemma 11).",
                Goal::Independent { .. } => "A second function allows only those sets whose *full* columns are independent. It is a matroid (Lemma 8).",
                _ => "A second function allows only those sets with at most $k$ *full* columns. It is a matroid (Lemma 8).",
            }
            .to_owned(),
            format!("Its base $X₂$ must come to share all {} of $X₁$.", counted(reduction.assignment.k, "element")),
        ],
        (_, Goal::Assignment { .. }) => vec!["This is the problem that the algorithm of Appendix A solves as it stands. Every other on sets is reduced to it.".to_owned()],
        (Route::Direct(Direction::Down), _) => vec![format!(
            "To share fewer with $X₂$ is to share more with its complement $Y$, a base of the *dual*. So match {} of $X₁$ with their copies in $Y$ (§3.1).",
            counted(reduction.assignment.k, "element")
        )],
        _ if reduction.assignment.has_one_potential() => vec![format!(
            "Join each element of $V₁$ to its copy in $V₂$. To share {0} is then to *match* {0} between $X₁$ and $X₂$. That is VIAP($k$) (§3.1).",
            reduction.assignment.k
        )],
        _ => vec![
            "Join each element of $V₁$ to its copy in $V₂$, by an edge that weighs what sharing it adds.".to_owned(),
            "No weight is positive, so a cheapest matching takes all that is shared. The algorithm goes as far as $k$, and on while a round pays.".to_owned(),
        ],
    });
    paragraphs
}

/// `reason` says which problem is hard or open; this says why.
pub(super) fn hardness(model: &Model, reason: &str) -> &'static str {
    match (&model.functions, &model.goal) {
        _ if reason.contains("open") => {
            "Neither a polynomial algorithm nor a proof of hardness is known for this case."
        }
        _ if !reason.contains("NP-hard") => "",
        (Functions::Vectors(_), _) => {
            "To decide whether two polymatroids have bases that share nothing is NP-hard (Lendl, Peis and Timmermans). A large enough weight on the overlap asks just that."
        }
        (_, Goal::Congestion(_)) => {
            "Delays that fall reward the players for all choosing alike. With three players, that finds a common independent set of three matroids."
        }
        _ => {
            "It can ask for a largest common independent set of *three* matroids. That includes the Hamiltonian path: no cycle, one arc into each vertex, and one out."
        }
    }
}
