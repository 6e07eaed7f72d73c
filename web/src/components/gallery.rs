//! The presets, and the user's own drawings.

use std::rc::Rc;

use hyperboard::presets::{BOARDS, Family, PUZZLES, Parameter};
use yew::prelude::*;

use super::board::Thumbnail;
use super::coins::CoinThumbnail;
use super::controls::{Button, typed};
use super::dialog::Dialog;
use super::icon::Icon;
use crate::analysis::headline::counted;
use crate::browser::drawings::{self, Drawing};
use crate::browser::navigator::Address;
use crate::document::{Document, link};

/// Older drawings are shown on request.
const DRAWINGS_AT_FIRST: usize = 4;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub open: Callback<Address>,
    pub onclose: Callback<()>,
    /// Puts the coin puzzles first.
    pub is_for_coins: bool,
}

#[component]
pub fn Gallery(Props { open, onclose, is_for_coins }: &Props) -> Html {
    let saved = use_state(drawings::all);
    let limit = use_state(|| DRAWINGS_AT_FIRST);
    let choose = use_callback((open.clone(), onclose.clone()), |address, (open, onclose)| {
        open.emit(address);
        onclose.emit(());
    });
    let remove = use_callback(saved.setter(), |id: String, saved| {
        drawings::remove(&id);
        saved.set(drawings::all());
    });
    let setter = limit.setter();
    let mut shelves = [("Hypergraphs", BOARDS), ("Coin puzzles", PUZZLES)];
    shelves.rotate_left(usize::from(*is_for_coins));
    html! {
        <Dialog title="Gallery" class="gallery" {onclose}>
            if !saved.is_empty() {
                <h3>{ "Your drawings" }</h3>
                <div class="cards">
                    for drawing in saved.iter().take(*limit) {
                        <DrawingCard key={&*drawing.id} drawing={drawing.clone()} choose={&choose} remove={&remove} />
                    }
                </div>
                if saved.len() > *limit {
                    <Button label={format!("Show all {}", saved.len())} class="outlined" onclick={move |_| setter.set(usize::MAX)} />
                }
            }
            for (title, families) in shelves {
                <h3>{ title }</h3>
                <div class="cards">
                    for family in families { <PresetCard {family} choose={&choose} /> }
                </div>
            }
        </Dialog>
    }
}

/// A thumbnail and a title that open the board, or the reason why there is none.
fn cover(title: &str, board: &Result<Rc<Document>, String>, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" class="cover" disabled={board.is_err()} {onclick}>
            { match board {
                Ok(document) if document.is_coins() => html! { <CoinThumbnail {document} /> },
                Ok(document) => html! { <Thumbnail {document} /> },
                Err(cause) => html! { <span class="thumbnail error">{ cause }</span> },
            } }
            <strong>{ title }</strong>
        </button>
    }
}

#[derive(Properties, PartialEq)]
struct PresetProps {
    family: &'static Family,
    choose: Callback<Address>,
}

#[component]
fn PresetCard(PresetProps { family, choose }: &PresetProps) -> Html {
    let values = use_state(|| family.defaults());
    let name = family.name_with(values.iter());
    let board = use_memo(name.clone(), |name| {
        Document::from_preset(name).map(Rc::new).map_err(|error| error.to_string())
    });
    let slider = |(index, parameter): (usize, &Parameter)| {
        let (value, values) = (values[index].to_string(), values.clone());
        let oninput = move |event: InputEvent| {
            let mut next = Vec::clone(&values);
            next[index] = typed(&event).parse().unwrap_or(next[index]);
            values.set(next);
        };
        html! {
            <label>
                <span>{ parameter.label }</span>
                <input type="range" min={parameter.min.to_string()} max={parameter.max_drawn.to_string()} value={value.clone()} {oninput} />
                <b aria-hidden="true">{ value }</b>
            </label>
        }
    };
    html! {
        <article class="card" aria-label={family.title}>
            { cover(family.title, &board, choose.reform(move |_| Address::preset(&name))) }
            <p>{ family.summary }</p>
            { for family.parameters.iter().enumerate().map(slider) }
        </article>
    }
}

#[derive(Properties, PartialEq)]
struct DrawingProps {
    drawing: Drawing,
    choose: Callback<Address>,
    remove: Callback<String>,
}

#[component]
fn DrawingCard(DrawingProps { drawing, choose, remove }: &DrawingProps) -> Html {
    let board = use_memo(drawing.fragment.clone(), |fragment| {
        link::decode(fragment).map(Rc::new).map_err(|error| error.to_string())
    });
    let is_confirming = use_state(|| false);
    let document = board.as_ref().as_ref().ok();
    let title = document
        .map(|document| &*document.title)
        .filter(|title| !title.is_empty())
        .unwrap_or("Untitled board");
    let size = match document {
        Some(document) if document.is_coins() => {
            counted(document.coins.start.len(), "coin", "coins")
        }
        _ => counted(document.map_or(0, |document| document.edges.len()), "edge", "edges"),
    };
    let date = js_sys::Date::new(&drawing.saved_at.into()).to_date_string();
    let (address, id, confirm) =
        (Address::from(drawing.clone()), drawing.id.clone(), is_confirming.setter());
    html! {
        <article class="card own" aria-label={title.to_owned()}>
            { cover(title, &board, choose.reform(move |_| address.clone())) }
            <p>{ format!("{size} · {date}") }</p>
            if *is_confirming {
                <Button label="Delete for good" class="remove primary" onclick={remove.reform(move |_| id.clone())} />
            } else {
                <Button label="Delete drawing" icon={Icon::BIN} class="remove" onclick={move |_| confirm.set(true)} />
            }
        </article>
    }
}
