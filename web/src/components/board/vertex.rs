//! One vertex: an empty ring, Maker's red disc or Breaker's blue square.

use hyperboard::board::Side;
use yew::prelude::*;

use crate::components::side_class;
use crate::geometry::{Point, VERTEX_RADIUS};

/// A longer name is written below the vertex, and cut short after the second number.
const LETTERS_INSIDE: usize = 3;
const LETTERS_BELOW: usize = 18;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub index: usize,
    pub name: AttrValue,
    pub at: Point,
    pub owner: Option<Side>,
    /// The side's name, for screen readers.
    pub owner_title: Option<&'static str>,
    /// The number of the move that took it, from 1.
    pub played: Option<usize>,
    pub is_selected: bool,
    pub is_marked: bool,
    pub is_interactive: bool,
}

#[component]
pub fn VertexView(props: &Props) -> Html {
    let &Props {
        index,
        ref name,
        at,
        owner,
        owner_title,
        played,
        is_selected,
        is_marked,
        is_interactive,
    } = props;
    let stone = |radius: f64, class: &'static str| match owner {
        Some(Side::Second) => {
            let (corner, side) =
                (format!("{:.1}", 1.0 - radius), format!("{:.1}", 2.0 * radius - 2.0));
            html! { <rect {class} x={corner.clone()} y={corner} width={side.clone()} height={side} rx={format!("{:.1}", radius - 12.0)} /> }
        }
        _ => html! { <circle {class} r={radius.to_string()} /> },
    };
    let class = classes!(
        "vertex",
        owner.map(side_class),
        played.map(|_| "played"),
        is_marked.then_some("marked")
    );
    let transform = format!("translate({} {})", at.x, at.y);
    if !is_interactive {
        return html! { <g {class} {transform}>{ stone(VERTEX_RADIUS, "stone") }</g> };
    }
    let label = owner_title.map_or(name.to_string(), |owner| format!("{name}, {owner}'s"));
    html! {
        <g {class} {transform} data-vertex={index.to_string()} tabindex="0" role="button" aria-label={label}
            aria-pressed={is_selected.to_string()}>
            { stone(VERTEX_RADIUS + 6.0, "halo") }
            { stone(VERTEX_RADIUS, "stone") }
            { caption(name) }
            if let Some(number) = played {
                <g class="move-number" transform="translate(18 -18)"><circle r="9.5" /><text>{ number }</text></g>
            }
        </g>
    }
}

fn caption(name: &str) -> Html {
    match name.chars().count() {
        ..=LETTERS_INSIDE => html! { <text class="name">{ name }</text> },
        length => {
            let start: String = name.chars().take(LETTERS_BELOW).collect();
            html! { <text class="name below" y="33">{ start }{ (length > LETTERS_BELOW).then_some("…") }</text> }
        }
    }
}
