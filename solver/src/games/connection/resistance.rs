//! A side's graph as an electrical circuit. A cell that carries much current is a good move.
//!
//! Source: Shannon's analogue Hex machine, with wires along the links as in Anshelevich, *A hierarchical
//! approach to computer Hex*.

use crate::board::VertexSet;

/// Keeps the equations solvable where a part of the graph touches no terminal.
const LEAK: f32 = 1e-4;

/// Adds to `currents` each free cell's current when the terminals are one volt apart.
/// A wire to a point that is not free has half the resistance.
pub fn add_currents<const W: usize>(
    wires: &[VertexSet<W>],
    free: VertexSet<W>,
    currents: &mut [f32],
) {
    let conductance = |a, b| if free.contains(a) && free.contains(b) { 0.5 } else { 1.0 };
    let points = Vec::from_iter((2..wires.len()).filter(|&point| !wires[point].is_empty()));
    let size = points.len();
    // Kirchhoff's law at each point. The last column is what flows in from the first terminal.
    let mut rows = vec![0.0; size * (size + 1)];
    for (&point, (index, row)) in points.iter().zip(rows.chunks_mut(size + 1).enumerate()) {
        for (column, &other) in points.iter().enumerate().skip(index) {
            row[column] =
                if wires[point].contains(other) { -conductance(point, other) } else { 0.0 };
        }
        row[index] = wires[point].iter().map(|other| conductance(point, other)).sum::<f32>() + LEAK;
        row[size] = if wires[point].contains(0) { 1.0 } else { 0.0 };
    }
    // The matrix is symmetric, so its upper half will do.
    for index in 0..size {
        let (pivot, below) = rows[index * (size + 1)..].split_at_mut(size + 1);
        for (row, column) in below.chunks_mut(size + 1).zip(index + 1..) {
            let factor = pivot[column] / pivot[index];
            if factor != 0.0 {
                row[column..].iter_mut().zip(&pivot[column..]).for_each(|(x, p)| *x -= factor * p);
            }
        }
    }
    let mut volts = vec![0.0; wires.len()];
    volts[0] = 1.0;
    for (index, row) in rows.chunks(size + 1).enumerate().rev() {
        let known: f32 = (index + 1..size).map(|column| row[column] * volts[points[column]]).sum();
        volts[points[index]] = (row[size] - known) / row[index];
    }
    let through = |point: usize| -> f32 {
        let flow = |other| conductance(point, other) * f32::abs(volts[point] - volts[other]);
        wires[point].iter().map(flow).sum()
    };
    free.iter().for_each(|cell| currents[cell] += through(cell));
}
