//! The affine and projective planes over a finite field.

use super::family::{PresetError, check_size};
use super::{EdgeStyle, Sketch, grids};

const STEP: f64 = 1.6;

/// Its elements are numbers whose digits are the coefficients of a polynomial.
struct Field {
    prime: usize,
    order: usize,
    /// Of a generator, from the 0th on.
    powers: Vec<usize>,
}

impl Field {
    fn of_order(order: usize) -> Option<Self> {
        let prime = (2..=order).find(|&divisor| order.is_multiple_of(divisor))?;
        let mut field = Self { prime, order, powers: Vec::new() };
        let top = order / prime;
        if prime.pow(order.ilog(prime)) != order {
            return None;
        }
        // Try each value for the first power of x that is too high, until x generates the field.
        field.powers = (1..order).find_map(|overflow| {
            let times_x = |&a: &usize| {
                Some((0..a / top).fold(a % top * prime, |sum, _| field.sum(sum, overflow)))
            };
            let mut powers = Vec::from_iter(std::iter::successors(Some(1), times_x).take(order));
            (powers.pop() == Some(1) && !powers[1..].contains(&1)).then_some(powers)
        })?;
        Some(field)
    }

    fn sum(&self, a: usize, b: usize) -> usize {
        let places = (0..self.order.ilog(self.prime)).map(|digit| self.prime.pow(digit));
        places.map(|place| (a / place + b / place) % self.prime * place).sum()
    }

    fn product(&self, a: usize, b: usize) -> usize {
        let logarithm = |of| self.powers.iter().position(|&power| power == of);
        logarithm(a).zip(logarithm(b)).map_or(0, |(a, b)| self.powers[(a + b) % self.powers.len()])
    }
}

/// The projective plane has a point at infinity for each slope, and one line through those.
pub fn plane(order: usize, is_projective: bool) -> Result<Sketch, PresetError> {
    check_size(&[order + 1; 3])?;
    let field = Field::of_order(order).ok_or(PresetError::Impossible(
        "the order must be a power of a prime, such as 2, 3, 4, 5, 7, 8 or 9",
    ))?;
    let mut sketch = Sketch { style: EdgeStyle::Claws, ..grids::cells(order, order, STEP) };
    let horizon = Vec::from_iter((0..=order).filter(|_| is_projective).map(|slope| {
        sketch.vertex(
            format!("∞{}", slope + 1),
            [STEP * (order as f64 + 0.4), STEP * (slope as f64 - 0.5)],
        )
    }));
    for (slope, offset) in
        (0..=order).flat_map(|slope| (0..order).map(move |offset| (slope, offset)))
    {
        let point = |along| match slope == order {
            true => along * order + offset,
            false => field.sum(field.product(slope, along), offset) * order + along,
        };
        sketch.edge((0..order).map(point).chain(horizon.get(slope).copied()));
    }
    if is_projective {
        sketch.edge(horizon);
    }
    Ok(sketch)
}
