//! A number together with the way its author wrote it.

use super::Number;
use crate::error::Error;
use std::fmt;
use std::str::FromStr;

/// An input number. `2.50` and `1/2` are shown and saved as they were typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Literal {
    value: Number,
    spelling: Box<str>,
}

impl Literal {
    pub fn value(&self) -> &Number {
        &self.value
    }
}

impl From<i64> for Literal {
    fn from(whole: i64) -> Self {
        Number::from(whole).into()
    }
}

impl From<Number> for Literal {
    fn from(value: Number) -> Self {
        Self { spelling: value.to_string().into(), value }
    }
}

impl FromStr for Literal {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Self { value: text.parse()?, spelling: text.trim().replace('−', "-").into() })
    }
}

impl fmt::Display for Literal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.spelling)
    }
}
