//! Points and boxes in the plane, with y downwards.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub fn polar(angle: f64) -> Self {
        point(angle.cos(), angle.sin())
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// The same direction at length 1; rightwards if there is none.
    pub fn unit(self) -> Self {
        if self.length() > 1e-9 { self * self.length().recip() } else { point(1.0, 0.0) }
    }

    /// The unit vector a quarter turn on.
    pub fn normal(self) -> Self {
        point(-self.y, self.x).unit()
    }

    pub fn towards(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }
}

impl From<[f64; 2]> for Point {
    fn from([x, y]: [f64; 2]) -> Self {
        Self { x, y }
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub centre: Point,
    pub size: Point,
}

impl Rect {
    pub fn square(centre: Point, side: f64) -> Self {
        Self { centre, size: point(side, side) }
    }

    /// The smallest box that holds `points`.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        let mut points = points.into_iter();
        let first = points.next()?;
        let (mut low, mut high) = (first, first);
        for at in points {
            low = point(low.x.min(at.x), low.y.min(at.y));
            high = point(high.x.max(at.x), high.y.max(at.y));
        }
        Some(Self { centre: low.towards(high, 0.5), size: high - low })
    }

    pub fn area(self) -> f64 {
        self.size.x * self.size.y
    }

    pub fn shared_area(self, other: Self) -> f64 {
        let span = |offset: f64, a: f64, b: f64| ((a + b) / 2.0 - offset.abs()).max(0.0).min(a.min(b));
        let offset = self.centre - other.centre;
        span(offset.x, self.size.x, other.size.x) * span(offset.y, self.size.y, other.size.y)
    }

    pub fn contains(self, at: Point) -> bool {
        let offset = at - self.centre;
        2.0 * offset.x.abs() <= self.size.x && 2.0 * offset.y.abs() <= self.size.y
    }
}
