//! A win in words, with the virtual connections to draw.

use super::board::{Board, TERMINALS};
use super::derivation::Derived;
use super::survey::Surveyor;
use crate::budget::{Budget, Stop};
use crate::games::engine::Win;
use crate::games::maker_breaker::MAKER;
use crate::games::{Argument, Figure};

pub fn explain<const W: usize>(
    mut board: Board<W>,
    Win { winner, zone, first }: Win<W>,
    budget: &mut Budget,
) -> Result<Argument, Stop> {
    let Surveyor { mut links, mut killers } = Surveyor::<W>::default();
    first.inspect(|&cell| board.take(winner, cell));
    (board.free - zone).iter().for_each(|cell| board.take(winner.other(), cell));
    let captured = board.fill_in(&[winner], &mut killers);
    let mut figure = Figure::of_pairs(captured[winner as usize].clone());
    figure.keys.extend(first);
    let name = if winner == MAKER { "Maker" } else { "Breaker" };
    if board.winner().is_none() {
        let network = board.network(winner);
        network.map(|network| links.find(network, board.free, budget)).transpose()?;
        let Some(&carrier) = network.and_then(|_| links.between(TERMINALS).first()) else {
            let text = format!("Search with virtual connections finds a win for {name}.");
            return Ok(Argument::new("search", text));
        };
        let mut list = Vec::new();
        let whole = links.derive(TERMINALS, carrier, &mut list);
        draw_stretches(&list, whole, &mut figure);
    }
    if let Some(last) = first.filter(|_| figure.pairs.is_empty() && figure.groups.is_empty()) {
        let effect = if winner == MAKER { "joins the two ends" } else { "cuts the two ends apart" };
        let argument = Argument::new("rules", format!("{name} takes #, which {effect}."));
        return Ok(argument.naming([last]).showing(figure));
    }
    let opening = if first.is_some() { "takes #, and then has" } else { "has" };
    let what =
        if winner == MAKER { "between the two ends" } else { "that cuts the two ends apart" };
    let text = format!(
        "{name} {opening} a virtual connection {what}: a stone in any of its marked parts has an answer in the same part."
    );
    Ok(Argument::new("virtual-connection", text).naming(first).showing(figure))
}

/// A link through chains falls into stretches that are played apart.
fn draw_stretches(list: &[Derived], link: usize, figure: &mut Figure<usize>) {
    match (&list[link].ways[..], &list[link].carrier[..]) {
        ([], _) => {}
        ([halves], _) => halves.iter().for_each(|&half| draw_stretches(list, half, figure)),
        (_, &[one, other]) => figure.pairs.push([one, other]),
        (_, cells) => figure.groups.push(cells.to_vec()),
    }
}
