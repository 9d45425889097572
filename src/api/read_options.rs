//! The choices with which a file is read, and the problem that they pose on it.

use crate::error::Error;
use crate::format::{
    Application, Bound, Built, Contents, GraphFile, Named, Perturbation, Posing, Reading, Separator, Syntax,
};
use crate::instance::{Column, Document, Problem, Relation};
use crate::number::Number;
use crate::phrase::{listed, quoted};

/// Choices for [`Instance::read`](crate::Instance::read). Each is the command line's flag of the same name.
///
/// A column of a table, or an attribute of a graph file's edges, is given by its name or, failing that, by
/// its position from 1.
///
/// ```
/// let mut options = matroscope::ReadOptions::default();
/// options.problem = Some("recoverable".into());
/// options.w1 = Some("cost".into());
/// options.change_at_most = Some(1);
/// let table = "u,v,cost,lower,upper\nx,y,1,2,9\nx,y,5,1,3";
/// let instance = matroscope::Instance::read(table.as_bytes(), &options)?;
/// assert_eq!(matroscope::solve(&instance)?.value(), Some(4.into()));
/// # Ok::<(), matroscope::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The format of a graph file, where its content leaves doubt, such as `edges`, `matrix` or `points`.
    pub from: Option<String>,
    /// What stands between a table's cells: `comma`, `semicolon`, `tab`, `bar` or `space`.
    pub separator: Option<String>,
    /// The two columns of a table that hold an edge's ends.
    pub ends: Option<[String; 2]>,
    /// Whether every edge weighs 1, whatever numbers the file has.
    pub unweighted: bool,
    /// Whether `a b` and `b a` of equal weight are one edge, in an undirected file too.
    pub merge_opposite: bool,
    /// The column or attribute of a graph file that holds w₁.
    pub w1: Option<String>,
    /// The column or attribute of a graph file that holds w₂.
    pub w2: Option<String>,
    /// A seed by which to change each w₂ of a graph file by up to 50 %.
    pub perturb: Option<u64>,
    /// What a graph file poses: `two-trees`, `recoverable`, `min-max-min`, `overlap-cost`, `congestion`,
    /// `disjoint`, `arborescence`, `matching` or `colourful`.
    pub problem: Option<String>,
    /// The column of the intervals' lower ends, if it is not called `lower`.
    pub lower: Option<String>,
    /// The column of the intervals' upper ends, if it is not called `upper`.
    pub upper: Option<String>,
    /// How many whole intervals the adversary of min-max-min may add.
    pub budget: Option<Number>,
    /// The column of what an edge adds if both trees hold it, if it is not called `overlap`.
    pub overlap: Option<String>,
    /// The columns of an edge's delay when 1, 2, … players use it. There is a player for each.
    pub delays: Vec<String>,
    /// The number of disjoint spanning trees, if it is not 2.
    pub trees: Option<u64>,
    /// The vertex from which an arborescence grows.
    pub root: Option<String>,
    /// The column of the edges' colours, if it is not called `colour`.
    pub colours: Option<String>,
    /// Whether to find the greatest value, and not the least.
    pub maximise: bool,
    /// The bases share at least so many elements. Only one of the four bounds may be given.
    pub at_least: Option<u64>,
    /// The bases share at most so many elements.
    pub at_most: Option<u64>,
    /// The bases share exactly so many elements.
    pub exactly: Option<u64>,
    /// The bases share all but at most so many elements of the first.
    pub change_at_most: Option<u64>,
}

pub(super) struct Posed {
    pub document: Document,
    pub states_problem: bool,
    /// A bound that takes the place of the file's problem.
    pub replacement: Option<Problem>,
    /// For a graph file, as in [`Built`].
    pub kept: Vec<usize>,
}

impl ReadOptions {
    pub(super) fn reading(&self) -> Result<Reading, Error> {
        let unknown = |what: &str, name: &str, keywords: Vec<&str>| {
            Error::new(format!("there is no {what} {}; use {}", quoted(name), listed(&keywords, "or")))
        };
        let syntax = |name: &str| {
            Syntax::named(name)
                .ok_or_else(|| unknown("format", name, Syntax::all().map(Syntax::keyword).collect()))
        };
        let separator = |name: &str| {
            Separator::named(name)
                .ok_or_else(|| unknown("separator", name, Separator::ALL.map(Separator::keyword).into()))
        };
        let has_other_costs = self.application()?.is_some_and(|application| !application.has_only_weights());
        if self.unweighted && (!self.named().is_empty() || has_other_costs) {
            return Err(Error::new(
                "--unweighted reads no costs, so it goes with no choice of costs, and no problem that needs \
                 more than weights",
            ));
        }
        Ok(Reading {
            from: self.from.as_deref().map(syntax).transpose()?,
            separator: self.separator.as_deref().map(separator).transpose()?,
            ends: self.ends.clone(),
            is_unweighted: self.unweighted,
            merges_opposite: self.merge_opposite,
        })
    }

    pub(super) fn pose(&self, contents: Contents, notes: &mut Vec<String>) -> Result<Posed, Error> {
        let (asked, bound) = (self.application()?, self.bound()?);
        if let (Some(application), Some(bound)) = (asked, bound)
            && !application.takes(bound.relation())
        {
            let taken = if application == Application::Recoverable {
                "only at-least or change-at-most"
            } else {
                "no k"
            };
            return Err(Error::new(format!("the problem \"{}\" takes {taken}", application.keyword())));
        }
        let is_graph = matches!(contents, Contents::Graph(_));
        let mut kept = Vec::new();
        let (mut document, mut states_problem) = match contents {
            Contents::Instance(document) => {
                self.check_for_instance(&document, asked)?;
                (Document { maximise: document.maximise || self.maximise, ..*document }, true)
            }
            Contents::Graph(file) => {
                let posing = self.posing(&file, asked, bound, notes)?;
                let document;
                Built { document, kept } = file.build(&posing, notes)?;
                file.check(&document, notes)?;
                (document, posing.bound.is_some() || posing.application != Application::TwoTrees)
            }
        };
        let mut replacement = None;
        if let Some(bound) = bound {
            let k = bound.k(&document)?;
            let is_recoverable = matches!(document.problem, Problem::Recoverable { .. });
            // A bound replaces an instance file's problem, unless that problem is asked for by name.
            if is_recoverable && bound.relation() == Relation::AtLeast && (is_graph || asked.is_some()) {
                document.problem.set_k(k);
            } else {
                if is_recoverable && bound.relation() == Relation::AtLeast {
                    notes.push(
                        "to keep the intervals and change only k, add --problem recoverable".to_owned(),
                    );
                }
                replacement = Some(Problem::overlap(bound.relation(), k));
            }
            states_problem = true;
        }
        Ok(Posed { document, states_problem, replacement, kept })
    }

    fn application(&self) -> Result<Option<Application>, Error> {
        let Some(keyword) = &self.problem else { return Ok(None) };
        Application::named(keyword).map(Some).ok_or_else(|| {
            let keywords = Application::ALL.map(|application| application.keyword().to_owned());
            Error::new(format!("there is no problem {}; use {}", quoted(keyword), listed(&keywords, "or")))
        })
    }

    fn bound(&self) -> Result<Option<Bound>, Error> {
        let bounds = [
            self.at_least.map(|k| Bound::Shared(Relation::AtLeast, k)),
            self.at_most.map(|k| Bound::Shared(Relation::AtMost, k)),
            self.exactly.map(|k| Bound::Shared(Relation::Exactly, k)),
            self.change_at_most.map(Bound::Changes),
        ];
        let mut given = bounds.into_iter().flatten();
        match (given.next(), given.next()) {
            (first, None) => Ok(first),
            _ => Err(Error::new("give only one of at-least, at-most, exactly and change-at-most")),
        }
    }

    fn named(&self) -> Vec<Named<'_>> {
        let single = [
            (Column::weight(0), &self.w1),
            (Column::weight(1), &self.w2),
            (Column::Lower, &self.lower),
            (Column::Upper, &self.upper),
            (Column::Overlap, &self.overlap),
        ];
        let single =
            single.into_iter().filter_map(|(column, name)| Some(Named { column, name: name.as_ref()? }));
        let delays = self.delays.iter().enumerate();
        single.chain(delays.map(|(others, name)| Named { column: Column::Delay(others), name })).collect()
    }

    fn check_for_instance(&self, document: &Document, asked: Option<Application>) -> Result<(), Error> {
        if !self.named().is_empty() || self.perturb.is_some() || self.budget.is_some() {
            return Err(Error::new(
                "the options that choose or change costs, such as w1, w2 and perturb, are for graph files, \
                 but this is an instance file",
            ));
        }
        if self.trees.is_some() || self.root.is_some() || self.colours.is_some() {
            return Err(Error::new(
                "trees, root and colours are options for graph files, but this is an instance file",
            ));
        }
        if self.reading()? != Reading::default() {
            return Err(Error::new(
                "the options that say how to read a graph, such as ends and unweighted, are for graph files, \
                 but this is an instance file",
            ));
        }
        let stated = document.problem.keyword();
        match asked {
            Some(asked) if asked.keyword() != stated => Err(Error::new(format!(
                "this is an instance file of the problem \"{stated}\"; only a graph file can be posed as \
                 \"{}\"",
                asked.keyword()
            ))),
            _ => Ok(()),
        }
    }

    fn posing(
        &self,
        file: &GraphFile,
        asked: Option<Application>,
        bound: Option<Bound>,
        notes: &mut Vec<String>,
    ) -> Result<Posing, Error> {
        let named = self.named();
        // A file's own problem holds unless another is asked for, or other columns are.
        let stated = file.stated().filter(|stated| match asked {
            Some(asked) => asked == stated.application,
            None => named.is_empty() || stated.application == Application::TwoTrees,
        });
        let is_stated = stated.is_some();
        let mut posing =
            stated.unwrap_or(Posing { application: asked.unwrap_or_default(), ..Posing::default() });
        self.check_all_are_used(posing.application)?;
        posing.maximise |= self.maximise;
        self.add_to(&mut posing, file, is_stated)?;
        if posing.sources.is_empty() || !named.is_empty() {
            posing.sources = file.choose(&posing, &named, notes)?;
        }
        posing.perturbation =
            self.perturb.map(|seed| Perturbation { seed, percent: Perturbation::USUAL_PERCENT });
        match (posing.application, &self.budget) {
            (Application::MinMaxMin, Some(budget)) => posing.budget = budget.clone().into(),
            (Application::MinMaxMin, None) if !is_stated => {
                return Err(Error::new("min-max-min needs the adversary's budget; give it with --budget"));
            }
            (Application::Recoverable, _) if !is_stated && bound.is_none() => {
                return Err(Error::new(
                    "a recoverable problem needs a k; give --change-at-most or --at-least",
                ));
            }
            _ => {}
        }
        Ok(posing)
    }

    /// Gives `posing` its number of trees, its root or its colours.
    fn add_to(&self, posing: &mut Posing, file: &GraphFile, is_stated: bool) -> Result<(), Error> {
        match (posing.application, self.trees, &self.root, &self.colours) {
            (Application::Disjoint, Some(trees), ..) => {
                posing.trees = trees.try_into().unwrap_or(usize::MAX);
                posing.sources.truncate(1);
            }
            (Application::Arborescence, _, Some(root), _) => posing.root.clone_from(root),
            (Application::Colourful, .., Some(name)) => posing.colours = Some(file.look_up(name)?),
            _ if is_stated => {}
            (Application::Disjoint, ..) => posing.trees = Posing::USUAL_TREES,
            (Application::Arborescence, ..) => {
                return Err(Error::new("an arborescence needs a root; give it with --root"));
            }
            (Application::Colourful, ..) => posing.colours = file.usual_colours(),
            _ => {}
        }
        Ok(())
    }

    /// An option that the problem would pass over is more likely a slip than not.
    fn check_all_are_used(&self, application: Application) -> Result<(), Error> {
        let columns = application.columns(self.delays.len());
        let unused = match self.named().iter().find(|named| !columns.contains(&named.column)) {
            Some(Named { column: Column::Delay(_), .. }) => "delays".to_owned(),
            Some(named) => named.column.keyword(),
            None if self.perturb.is_some() && !columns.contains(&Column::weight(1)) => "perturb".to_owned(),
            None if self.budget.is_some() && application != Application::MinMaxMin => "budget".to_owned(),
            None if self.trees.is_some() && application != Application::Disjoint => "trees".to_owned(),
            None if self.root.is_some() && application != Application::Arborescence => "root".to_owned(),
            None if self.colours.is_some() && application != Application::Colourful => "colours".to_owned(),
            None if self.merge_opposite && application == Application::Arborescence => {
                "merge-opposite".to_owned()
            }
            None => return Ok(()),
        };
        let advice = if self.problem.is_none() { "; choose another with --problem" } else { "" };
        Err(Error::new(format!(
            "the problem \"{}\" has no use for --{unused}{advice}",
            application.keyword()
        )))
    }
}
