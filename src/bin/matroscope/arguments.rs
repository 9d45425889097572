//! The command line's grammar and help.

use clap::{Args, Parser, Subcommand, ValueEnum};
use matroscope::internal::format::trace_json::round_range;
use matroscope::{Arcs, FigureFormat, Format, Method, Number, ReadOptions};
use std::ops::RangeInclusive;
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  matroscope solve roads.csv --at-least 40          a table with the columns u, v, w1 and w2
  matroscope solve net.graphml --w1 now --w2 later --exactly 12 --json > result.json
  matroscope verify net.graphml result.json --w1 now --w2 later
  matroscope solve roads.csv --problem recoverable --w1 cost --lower low --upper high --change-at-most 5
  matroscope solve jobs.csv --problem matching --maximise
  matroscope compare roads.csv my-run.jsonl --at-least 40
  matroscope curve roads.csv --csv
  matroscope figure instance.json --step 2.path --format tikz

Exit status: 0 answered (a proven \"infeasible\" too), 1 verify or compare rejects, 2 bad or refused input.";

const PROBLEMS: [&str; 9] = [
    "two-trees",
    "recoverable",
    "min-max-min",
    "overlap-cost",
    "congestion",
    "disjoint",
    "arborescence",
    "matching",
    "colourful",
];

/// Optimal matroid bases with intersection constraints, such as two spanning trees of least total
/// cost that share at least, at most or exactly k edges.
#[derive(Parser)]
#[command(
    version,
    after_help = EXAMPLES
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Write JSON instead of text for people
    #[arg(long, global = true)]
    pub json: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Find the optimal bases, or prove that there are none
    Solve(Run),
    /// List the optimum for every feasible |X₁ ∩ X₂| = k
    Curve {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        method: MethodFlag,
        /// Write CSV, with the columns k, value and exact
        #[arg(long, conflicts_with = "json")]
        csv: bool,
    },
    /// Show each round of the algorithm
    Trace {
        #[command(flatten)]
        run: Run,
        /// With --json: only the rounds from A to B, which count from 1. Either end may be left out
        #[arg(long, value_name = "A..B", value_parser = round_range)]
        rounds: Option<RangeInclusive<usize>>,
        /// With --json: which arcs each round lists [default: all]
        #[arg(long, value_name = "NAME")]
        arcs: Option<ArcsName>,
    },
    /// Write the instance in another format, with the optimal bases marked
    Convert {
        #[command(flatten)]
        run: Run,
        /// The format to write
        #[arg(long, alias = "to", value_name = "NAME", default_value = "json")]
        format: FormatName,
    },
    /// Draw a step of the run, or all of its steps, as a whole document
    Figure {
        #[command(flatten)]
        run: Run,
        /// The step: its number, where 0 is the first, or its name, such as 2.path [default: the last]
        #[arg(long, value_name = "N")]
        step: Option<String>,
        /// What to write
        #[arg(long, value_name = "NAME", default_value = "svg")]
        format: FigureName,
        /// What to show: graph, digraph, potentials, curve, explanation, algorithm, conditions, primal-dual,
        /// numbers, rounds or paper
        #[arg(long, alias = "pane", value_name = "NAME,…", value_delimiter = ',')]
        panes: Vec<String>,
    },
    /// Print a link that opens the instance in the page
    Link {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        problem: ProblemFlags,
        /// Where the page is served
        #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8080/")]
        page: String,
    },
    /// Check a result by its certificate or, if it has none, say how it can be improved
    Verify {
        #[command(flatten)]
        input: Input,
        /// The output of `solve --json`, or - for standard input
        result: PathBuf,
        #[command(flatten)]
        problem: ProblemFlags,
    },
    /// Find the first wrong state in a run of your own program
    Compare {
        #[command(flatten)]
        input: Input,
        /// A JSON object a line, such as {"bases": [["a"], ["b"]], "potential": [0, 0]}, for the start and
        /// after each round; or the output of `trace --json`; or - for standard input
        run: PathBuf,
        #[command(flatten)]
        problem: ProblemFlags,
    },
    /// Print a script that completes these commands and flags in a shell
    Completions {
        /// The shell to write it for
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub method: MethodFlag,
    #[command(flatten)]
    pub problem: ProblemFlags,
}

#[derive(Args)]
pub struct MethodFlag {
    /// The algorithm; appendices are Iwamasa and Takazawa's
    #[arg(long, value_name = "NAME", default_value = "auto")]
    method: MethodName,
}

#[derive(Clone, Copy, ValueEnum)]
enum MethodName {
    /// The best polynomial method for the instance
    Auto,
    /// Shortest augmenting paths (Appendix A)
    Augment,
    /// Lendl, Peis and Timmermans' algorithm (Appendix C), on sets
    PrimalDual,
    /// Végh's method (Appendix B), for exactly k
    Vegh,
    /// Every choice of bases, for a small instance of any problem
    Exhaustive,
    /// Edmonds' algorithm, for a problem that asks for one set, such as a matching
    Edmonds,
}

impl MethodFlag {
    pub fn method(&self) -> Method {
        match self.method {
            MethodName::Auto => Method::Auto,
            MethodName::Augment => Method::Augment,
            MethodName::PrimalDual => Method::PrimalDual,
            MethodName::Vegh => Method::Vegh,
            MethodName::Exhaustive => Method::Exhaustive,
            MethodName::Edmonds => Method::Edmonds,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ArcsName {
    /// Every arc
    All,
    /// Those of length 0
    Tight,
    /// Those of the path
    Path,
}

impl From<ArcsName> for Arcs {
    fn from(name: ArcsName) -> Self {
        match name {
            ArcsName::All => Self::All,
            ArcsName::Tight => Self::Tight,
            ArcsName::Path => Self::Path,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FormatName {
    Json,
    Csv,
    Graphml,
    Dot,
}

impl From<FormatName> for Format {
    fn from(name: FormatName) -> Self {
        match name {
            FormatName::Json => Self::Json,
            FormatName::Csv => Self::Csv,
            FormatName::Graphml => Self::GraphMl,
            FormatName::Dot => Self::Dot,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FigureName {
    /// One step
    Svg,
    /// One step, as a LaTeX document
    Tikz,
    /// Every step, as an HTML page to print
    Handout,
    /// Every step, as LaTeX slides
    Beamer,
}

impl From<FigureName> for FigureFormat {
    fn from(name: FigureName) -> Self {
        match name {
            FigureName::Svg => Self::Svg,
            FigureName::Tikz => Self::Tikz,
            FigureName::Handout => Self::Handout,
            FigureName::Beamer => Self::Beamer,
        }
    }
}

#[derive(Args)]
pub struct Input {
    /// An instance file, a graph file, or - for standard input
    pub file: PathBuf,
    /// The column or attribute of a graph file that holds the first tree's weights
    #[arg(long, value_name = "NAME")]
    pub w1: Option<String>,
    /// The column or attribute of a graph file that holds the second tree's weights
    #[arg(long, value_name = "NAME")]
    pub w2: Option<String>,
    /// Change each second weight of a graph file by up to 50 %, at random
    #[arg(long, value_name = "SEED")]
    pub perturb: Option<u64>,
    /// The graph file's format, where its content leaves doubt: edges, counted, matrix, points, json,
    /// graphml, gexf, gml, dot, dimacs, steinlib, tsplib, mtx, pajek or tntp
    #[arg(long, value_name = "NAME")]
    pub from: Option<String>,
    /// What stands between a table's cells: comma, semicolon, tab, bar or space
    #[arg(long, value_name = "NAME")]
    pub separator: Option<String>,
    /// The columns of a table that hold an edge's ends, by name or by position from 1
    #[arg(long, value_name = "U,V", value_parser = two_columns)]
    pub ends: Option<[String; 2]>,
    /// Let every edge weigh 1, whatever numbers the graph file has
    #[arg(long)]
    pub unweighted: bool,
    /// Take "a b" and "b a" of equal weight as one edge, in an undirected list too
    #[arg(long)]
    pub merge_opposite: bool,
    /// Find the greatest value, and not the least
    #[arg(long, alias = "maximize")]
    pub maximise: bool,
}

fn two_columns(text: &str) -> Result<[String; 2], &'static str> {
    let names: Vec<String> = text.split(',').map(|name| name.trim().to_owned()).collect();
    names.try_into().map_err(|_| "give two columns, such as from,to or 2,3")
}

#[derive(Args)]
pub struct ProblemFlags {
    /// Share at least K elements, whatever the file asks
    #[arg(long, value_name = "K", group = "bound", allow_negative_numbers = true, value_parser = count)]
    at_least: Option<u64>,
    /// Share at most K elements, whatever the file asks
    #[arg(long, value_name = "K", group = "bound", allow_negative_numbers = true, value_parser = count)]
    at_most: Option<u64>,
    /// Share exactly K elements, whatever the file asks
    #[arg(long, value_name = "K", group = "bound", allow_negative_numbers = true, value_parser = count)]
    exactly: Option<u64>,
    /// Share all but at most N elements of the first base
    #[arg(long, value_name = "N", group = "bound", allow_negative_numbers = true, value_parser = count)]
    change_at_most: Option<u64>,
    /// What a graph file poses. A column is given by its name, or by its position from 1
    #[arg(long, value_name = "NAME", value_parser = PROBLEMS)]
    problem: Option<String>,
    /// The lower ends of the intervals, for recoverable and min-max-min [default: lower]
    #[arg(long, value_name = "COLUMN")]
    lower: Option<String>,
    /// Their upper ends [default: upper]
    #[arg(long, value_name = "COLUMN")]
    upper: Option<String>,
    /// How many whole intervals the adversary may add, for min-max-min
    #[arg(long, value_name = "NUMBER", allow_negative_numbers = true)]
    budget: Option<Number>,
    /// What an edge adds if both trees hold it, for overlap-cost [default: overlap]
    #[arg(long, value_name = "COLUMN")]
    overlap: Option<String>,
    /// An edge's delay when 1, 2, … players use it, for congestion: a player for each column
    #[arg(long, value_name = "COLUMN,…", value_delimiter = ',')]
    delays: Vec<String>,
    /// The number of spanning trees, for disjoint [default: 2]
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = count)]
    trees: Option<u64>,
    /// The vertex from which the arcs must lead to all others, for arborescence
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    root: Option<String>,
    /// The edges' colours, for colourful [default: colour]
    #[arg(long, alias = "colors", value_name = "COLUMN")]
    colours: Option<String>,
}

impl ProblemFlags {
    pub fn options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        options.at_least = self.at_least;
        options.at_most = self.at_most;
        options.exactly = self.exactly;
        options.change_at_most = self.change_at_most;
        options.problem.clone_from(&self.problem);
        options.lower.clone_from(&self.lower);
        options.upper.clone_from(&self.upper);
        options.budget.clone_from(&self.budget);
        options.overlap.clone_from(&self.overlap);
        options.delays.clone_from(&self.delays);
        options.trees = self.trees;
        options.root.clone_from(&self.root);
        options.colours.clone_from(&self.colours);
        options
    }
}

fn count(text: &str) -> Result<u64, &'static str> {
    text.parse().map_err(|_| "expected a whole number, 0 or more")
}
