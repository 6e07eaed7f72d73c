//! What is on one card of the tree.

use std::rc::Rc;

use hyperboard::board::Side;
use yew::prelude::*;

use crate::analysis::tree::{Backdrop, Card, LINK, Node, Part, Role};
use crate::components::side_class;
use crate::components::typeset::in_svg;
use crate::geometry::Point;
use crate::typeset::{LETTER_WIDTH, width_in_letters};

/// The sizes of a title and a note in `tree.css`. A note's italics are narrow.
const TITLE_SIZE: f64 = 16.0;
const NOTE_SIZE: f64 = 15.0 * 0.86;
/// A long one shrinks to keep clear of its neighbours, but no further than this.
const SMALLEST: f64 = 0.72;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub backdrop: Rc<Backdrop>,
    /// The backdrop's, which all the cards share.
    pub ground: Html,
    pub node: Node,
}

#[component]
pub fn Position(Props { backdrop, ground, node }: &Props) -> Html {
    html! { <g class="position">{ ground.clone() }{ paths(&backdrop.miniature(node)) }</g> }
}

pub fn paths(parts: &[Part]) -> Html {
    let path = |Part { role, side, trace }: &Part| {
        let role = match role {
            Role::Edges => "edges",
            Role::Explained => "explained",
            Role::Claimed => "claimed",
            Role::Pairs => "pairs",
            Role::Latest => "latest",
            Role::Alike => "alike",
            Role::Free => "free",
            Role::Stones => "stones",
        };
        html! { <path class={classes!(role, side.map(side_class))} d={trace.path()} /> }
    };
    parts.iter().map(path).collect()
}

/// `size` is the picture's. Without `position`, the title takes its place.
pub fn face(card: &Card, size: Point, position: Option<Html>, sign: Option<&'static str>) -> Html {
    let number = |value: f64| format!("{value:.1}");
    let fit = |width: f64| (size.x + LINK - 4.0) / width;
    let width = (width_in_letters(&card.title) * LETTER_WIDTH * TITLE_SIZE + 13.0).max(28.0);
    let (drop, scale) = match position {
        Some(_) => (size.y / 2.0, fit(width).clamp(SMALLEST, 1.0)),
        None if card.stands_for_more => (0.0, 1.0),
        None => (0.0, fit(width).min(2.0)),
    };
    let note_scale =
        fit(width_in_letters(&card.note) * LETTER_WIDTH * NOTE_SIZE).clamp(SMALLEST, 1.0);
    let placed = |drop: f64, scale: f64| format!("translate(0 {drop:.1}) scale({scale:.2})");
    html! {
        <>
            <rect class="frame" x={number(-size.x / 2.0)} y={number(-size.y / 2.0)} width={number(size.x)} height={number(size.y)} rx="9" />
            { position }
            <g class="title" transform={placed(drop, scale)}>
                <rect x={number(-width / 2.0)} y="-11" width={number(width)} height="22" rx={if card.side == Some(Side::Second) { "4" } else { "11" }} />
                <text>{ in_svg(&card.title) }</text>
            </g>
            if !card.note.is_empty() {
                { " " }
                <text class="remark" transform={placed(size.y / 2.0 + 21.0, note_scale)}>{ in_svg(&card.note) }</text>
            }
            if let Some(mark) = card.mark {
                <g class="badge" aria-hidden="true" transform={format!("translate({} {})", number(4.0 - size.x / 2.0), number(4.0 - size.y / 2.0))}>
                    <circle r="9" /><text>{ mark }</text>
                </g>
            }
            if let Some(sign) = sign {
                <g class="sign" aria-hidden="true" transform={format!("translate({} {})", number(size.x / 2.0 - 4.0), number(4.0 - size.y / 2.0))}><circle r="8" /><path d={sign} /></g>
            }
        </>
    }
}
