//! A number together with the way its author wrote it.

use super::Number;
use crate::error::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::fmt;
use std::str::FromStr;

/// An input number. `2.50` and `1/2` are shown and saved as they were typed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Literal {
    value: Number,
    /// `None` if the value prints that way anyway, as most of a large graph's weights do.
    spelling: Option<Box<str>>,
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
        Self { value, spelling: None }
    }
}

impl FromStr for Literal {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        // A whole number that is spelt as it prints needs no more than this.
        if !text.starts_with(['0', '+'])
            && !text.starts_with("-0")
            && let Ok(whole) = text.parse::<i64>()
        {
            return Ok(whole.into());
        }
        let (value, spelling): (Number, String) = (text.parse()?, text.trim().replace('−', "-"));
        Ok(Self { spelling: (spelling != value.to_string()).then(|| spelling.into()), value })
    }
}

impl fmt::Display for Literal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.spelling {
            Some(spelling) => out.write_str(spelling),
            None => self.value.fmt(out),
        }
    }
}

impl Serialize for Literal {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.to_string())
    }
}

impl<'de> Deserialize<'de> for Literal {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        <&str>::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}
