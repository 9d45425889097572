//! Seeded graphs, as files.

use crate::measure::Fallible;
use matroscope::{Instance, Problem, ReadOptions};
use oorandom::Rand32;
use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    /// Connected, with five edges a vertex.
    Random,
    /// A square lattice.
    Grid,
    Ladder,
}

#[derive(Clone, Copy, Debug)]
pub enum Weights {
    /// Each from 1 to 10⁶.
    Independent,
    OneToThree,
    Opposed,
    /// w₂ is w₁ plus up to 2 % of the range.
    Close,
}

pub struct GraphFile {
    pub path: PathBuf,
    pub edges: usize,
    pub rank: u64,
}

impl Shape {
    /// About `count` of them.
    fn edges(self, count: u32, random: &mut Rand32) -> Vec<[u32; 2]> {
        let lattice = |width: u32, height: u32| {
            let across = (0..width * height).filter(|v| (v + 1) % width > 0).map(|v| [v, v + 1]);
            across.chain((0..width * (height - 1)).map(|v| [v, v + width])).collect()
        };
        match self {
            Self::Grid => {
                let side = (f64::from(count / 2).sqrt() + 0.5).round() as u32;
                lattice(side, side)
            }
            Self::Ladder => lattice(2, count / 3 + 1),
            Self::Random => {
                let vertices = (count / 5).max(12);
                let mut edges: BTreeSet<[u32; 2]> =
                    (1..vertices).map(|v| [random.rand_range(0..v), v]).collect();
                while edges.len() < count as usize {
                    let [u, v] = [(); 2].map(|()| random.rand_range(0..vertices));
                    edges.extend((u != v).then_some([u.min(v), u.max(v)]));
                }
                edges.into_iter().collect()
            }
        }
    }
}

fn folder() -> &'static Path {
    Path::new(env!("CARGO_TARGET_TMPDIR"))
}

impl GraphFile {
    pub fn new(shape: Shape, about: u32, weights: Weights) -> Fallible<Self> {
        let random = &mut Rand32::new(1);
        let (edges, mut text) = (shape.edges(about, random), "u,v,w1,w2\n".to_owned());
        for [u, v] in &edges {
            let [a, b] = [(); 2].map(|()| i64::from(random.rand_range(1..1_000_001)));
            let [w1, w2] = match weights {
                Weights::Independent => [a, b],
                Weights::OneToThree => [a % 3 + 1, b % 3 + 1],
                Weights::Opposed => [a, -a],
                Weights::Close => [a, a + b / 50],
            };
            writeln!(text, "{u},{v},{w1},{w2}")?;
        }
        let path = folder().join(format!("{shape:?}-{about}-{weights:?}.csv").to_lowercase());
        std::fs::write(&path, text)?;
        Ok(Self {
            path,
            edges: edges.len(),
            rank: edges.iter().flatten().max().map_or(0, |&last| last.into()),
        })
    }

    /// A third-party graph from beside the checkout, with its weight perturbed for w₂. `None` where it is
    /// absent.
    pub fn public(name: &str) -> Fallible<Option<Self>> {
        let Ok(bytes) = std::fs::read(Path::new("../shared/graphs").join(name)) else { return Ok(None) };
        let mut options = ReadOptions::default();
        options.perturb = Some(1);
        let mut instance = Instance::read(&bytes, &options)?;
        instance.set_problem(Problem::at_least(0));
        let solution = matroscope::solve(&instance)?;
        let (path, text) =
            (folder().join(name).with_extension("csv"), solution.export(matroscope::Format::Csv)?);
        let (edges, rank) = (text.lines().count() - 1, solution.bases().ok_or("no bases")?[0].len() as u64);
        std::fs::write(&path, text)?;
        Ok(Some(Self { path, edges, rank }))
    }

    pub fn k(&self, percent: u64) -> u64 {
        self.rank * percent / 100
    }
}
