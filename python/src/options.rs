//! Keyword arguments as the library's options.

use crate::calling::refusal;
use matroscope::{Method, ReadOptions};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};

#[derive(Default)]
pub struct Options {
    pub reading: ReadOptions,
    pub method: Method,
}

struct Argument<'py> {
    name: String,
    value: Bound<'py, PyAny>,
}

impl Options {
    /// An argument that is `None` counts as not given.
    pub fn new(arguments: &Bound<'_, PyDict>) -> PyResult<Self> {
        let mut options = Self::default();
        for (name, value) in arguments.iter().filter(|(_, value)| !value.is_none()) {
            options.set(&Argument { name: name.extract()?, value })?;
        }
        Ok(options)
    }

    fn set(&mut self, argument: &Argument<'_>) -> PyResult<()> {
        let reading = &mut self.reading;
        match argument.name.as_str() {
            "method" => self.method = argument.parsed()?,
            "from_" => reading.from = argument.text()?,
            "separator" => reading.separator = argument.text()?,
            "ends" => {
                reading.ends =
                    Some(argument.texts()?.try_into().map_err(|_| argument.expected("two columns"))?)
            }
            "unweighted" => reading.unweighted = argument.flag()?,
            "merge_opposite" => reading.merge_opposite = argument.flag()?,
            "w1" => reading.w1 = argument.text()?,
            "w2" => reading.w2 = argument.text()?,
            "perturb" => reading.perturb = argument.count()?,
            "problem" => reading.problem = argument.text()?,
            "lower" => reading.lower = argument.text()?,
            "upper" => reading.upper = argument.text()?,
            "budget" => reading.budget = Some(argument.parsed()?),
            "overlap" => reading.overlap = argument.text()?,
            "delays" => reading.delays = argument.texts()?,
            "trees" => reading.trees = argument.count()?,
            "root" => reading.root = argument.text()?,
            "colours" => reading.colours = argument.text()?,
            "maximise" => reading.maximise = argument.flag()?,
            "at_least" => reading.at_least = argument.count()?,
            "at_most" => reading.at_most = argument.count()?,
            "exactly" => reading.exactly = argument.count()?,
            "change_at_most" => reading.change_at_most = argument.count()?,
            unknown => return Err(PyTypeError::new_err(format!("there is no option '{unknown}'"))),
        }
        Ok(())
    }
}

impl Argument<'_> {
    fn expected(&self, wanted: &str) -> PyErr {
        refusal(format!("{}: expected {wanted}, but found {:?}", self.name, self.value))
    }

    fn text(&self) -> PyResult<Option<String>> {
        Ok(Some(self.value.str()?.extract()?))
    }

    fn texts(&self) -> PyResult<Vec<String>> {
        let items = self.value.try_iter().ok().filter(|_| !self.value.is_instance_of::<PyString>());
        items.ok_or_else(|| self.expected("a list of columns"))?.map(|item| item?.str()?.extract()).collect()
    }

    fn flag(&self) -> PyResult<bool> {
        self.value.extract().map_err(|_| self.expected("True or False"))
    }

    fn count(&self) -> PyResult<Option<u64>> {
        self.value.extract().map_err(|_| self.expected("a whole number from 0 to 10¹⁵"))
    }

    fn parsed<T: std::str::FromStr<Err = matroscope::Error>>(&self) -> PyResult<T> {
        self.value.str()?.to_cow()?.parse().map_err(|error| refusal(format!("{}: {error}", self.name)))
    }
}
