//! An upright rectangle: a bounding box, or the part of the board in view.

use super::Point;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    /// A point at the origin, if there are no points.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let boxes = points.into_iter().map(|point| Self { min: point, max: point });
        let join = |a: Self, b: Self| Self {
            min: Point::new(a.min.x.min(b.min.x), a.min.y.min(b.min.y)),
            max: Point::new(a.max.x.max(b.max.x), a.max.y.max(b.max.y)),
        };
        boxes.reduce(join).unwrap_or_default()
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    pub fn contains(self, point: Point) -> bool {
        (self.min.x..=self.max.x).contains(&point.x) && (self.min.y..=self.max.y).contains(&point.y)
    }

    pub fn grown(self, margin: f64) -> Self {
        let margin = Point::new(margin, margin);
        Self { min: self.min - margin, max: self.max + margin }
    }

    pub fn at_least(self, size: Point) -> Self {
        Self::around([self.min, self.max, self.centre() - size * 0.5, self.centre() + size * 0.5])
    }

    pub fn moved(self, by: Point) -> Self {
        Self { min: self.min + by, max: self.max + by }
    }

    pub fn scaled_about(self, fixed: Point, factor: f64) -> Self {
        Self { min: fixed.towards(self.min, factor), max: fixed.towards(self.max, factor) }
    }

    /// Board units for each pixel, when this view is centred whole in `screen`.
    pub fn units_per_pixel(self, screen: Rect) -> f64 {
        (self.size().x / screen.size().x.max(1.0)).max(self.size().y / screen.size().y.max(1.0))
    }

    /// The point of the board under `pixel`.
    pub fn under(self, pixel: Point, screen: Rect) -> Point {
        self.centre() + (pixel - screen.centre()) * self.units_per_pixel(screen)
    }

    pub fn view_box(self) -> String {
        format!("{:.1} {:.1} {:.1} {:.1}", self.min.x, self.min.y, self.size().x, self.size().y)
    }
}
