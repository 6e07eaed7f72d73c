//! The Deck dialog, where boards are lined up for a talk, and the switch between them.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::Button;
use super::dialog::Dialog;
use super::gallery::{Gallery, shelf_for};
use super::icon::Icon;
use super::slide::SlideForm;
use super::slide_thumbnail::slide_thumbnail;
use super::{DocumentProps, Store, sends};
use crate::browser::address::Address;
use crate::document::{DeckEdit, Document, Edit, EditError, MAX_SLIDES, Slide, SlideView, link};
use crate::editor::{Action, PresenterAction};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub store: Store,
    pub document: Rc<Document>,
    pub can_undo: bool,
    pub onclose: Callback<()>,
}

#[component]
pub fn DeckDialog(Props { store, document, can_undo, onclose }: &Props) -> Html {
    let is_choosing = use_state(|| false);
    // The slide in hand, and the one that it is over.
    let dragged = use_state(|| None::<[usize; 2]>);
    let choose =
        use_callback(is_choosing.setter(), |is_open, is_choosing| is_choosing.set(is_open));
    let dispatcher = store.clone();
    let inserting = |document| Action::Edit(Edit::Deck(DeckEdit::Insert(Rc::new(document))));
    if *is_choosing {
        let open = move |address: Address| {
            dispatcher.dispatch(
                link::decode(&address.fragment)
                    .map_or_else(|error| Action::Notify(Some(error.to_string())), inserting),
            )
        };
        return html! { <Gallery first_shelf={shelf_for(document)} {open} onclose={choose.reform(|()| false)} /> };
    }
    let (count, edit) =
        (document.deck.slide_count(), |edit| sends(store, Action::Edit(Edit::Deck(edit))));
    let is_full = count == MAX_SLIDES;
    let card = |(index, slide): (usize, Rc<Document>)| {
        let title = format!(
            "{}. {}",
            index + 1,
            if slide.title.is_empty() { "Untitled board" } else { &slide.title }
        );
        let move_to = |to| edit(DeckEdit::Move { from: index, to });
        let (start, over, end) = (dragged.setter(), dragged.clone(), dragged.setter());
        let ondragstart = move |event: DragEvent| {
            // Firefox starts no drag that carries nothing, and the page would open any text as a board.
            event
                .data_transfer()
                .map(|transfer| transfer.set_data("application/x-hyperboard-slide", "slide"));
            start.set(Some([index; 2]));
        };
        let ondragover = move |_| {
            over.filter(|&[_, to]| to != index)
                .into_iter()
                .for_each(|[from, _]| over.set(Some([from, index])))
        };
        let ondrop = dragged.map(|[from, _]| {
            sends(store, Action::Edit(Edit::Deck(DeckEdit::Move { from, to: index })))
                .reform(|event: DragEvent| event.prevent_default())
        });
        let landing = dragged
            .filter(|&[from, to]| to == index && from != to)
            .map(|[from, to]| if from < to { "lands-after" } else { "lands-before" });
        html! {
            <article class={classes!("card", landing)} aria-label={title.clone()} aria-current={(index == document.deck.current()).to_string()}
                draggable="true" {ondragstart} {ondragover} {ondrop} ondragend={move |_| end.set(None)}>
                <button type="button" class="cover" aria-label={title} onclick={sends(store, Action::Present(PresenterAction::GoTo(index)))}>{ slide_thumbnail(&slide) }</button>
                <div class="card-bar">
                    <span class="count">{ index + 1 }</span>
                    <Button label="Move earlier" icon={Icon::BACK} disabled={index == 0} onclick={move_to(index.saturating_sub(1))} />
                    <Button label="Move later" icon={Icon::FORWARD} disabled={index + 1 == count} onclick={move_to(index + 1)} />
                    <Button label="Remove" icon={Icon::BIN} disabled={count == 1} onclick={sends(store, Action::Edit(Edit::Deck(DeckEdit::Remove(index))))} />
                </div>
            </article>
        }
    };
    let (printer, close) = (store.clone(), onclose.clone());
    let print = move |_| {
        close.emit(());
        printer.dispatch(Action::Present(PresenterAction::Print(true)));
    };
    let words = Document {
        slide: Slide { view: SlideView::Text, ..Slide::default() },
        ..Document::default()
    };
    html! {
        <Dialog title="Deck" class="deck" {onclose}>
            <div class="cards">{ for document.slides().into_iter().enumerate().map(card) }</div>
            <div class="deck-side">
                <h3>{ format!("Slide {}", document.deck.current() + 1) }</h3>
                <SlideForm key={document.deck.current()} {store} {document} />
                <p class="remark">{ "A slide keeps its rules, its moves and the tab that is open on it: the tree, a lens or Compare. One with no moves shows the best game." }</p>
                if is_full { <p class="remark">{ EditError::TooManySlides.to_string() }</p> }
                <div class="demonstrations">
                    <Button label="Add from the gallery" disabled={is_full} class="outlined" onclick={choose.reform(|_| true)} />
                    <Button label="Add a copy" disabled={is_full} class="outlined" onclick={sends(store, inserting(document.without_deck()))} />
                    <Button label="Add a blank board" disabled={is_full} class="outlined" onclick={sends(store, inserting(Document { game: document.game, ..Document::default() }))} />
                    <Button label="Add text" disabled={is_full} class="outlined" onclick={sends(store, inserting(words))} />
                </div>
                <div class="demonstrations">
                    <Button label="Present from the start" icon={Icon::SCREEN} worded=true class="primary" onclick={sends(store, Action::Present(PresenterAction::FromTheStart))} />
                    <Button label="Print" name="Print or save as PDF" keys="Ctrl+P" class="outlined" onclick={print} />
                    <Button label="Undo" icon={Icon::UNDO} disabled={!can_undo} onclick={sends(store, Action::Undo)} />
                </div>
            </div>
        </Dialog>
    }
}

#[component]
pub(super) fn SlideSwitch(DocumentProps { store, document }: &DocumentProps) -> Html {
    let (current, count) = (document.deck.current(), document.deck.slide_count());
    let go_to = |slide| sends(store, Action::Present(PresenterAction::GoTo(slide)));
    html! {
        <div class="slide-switch" role="group" aria-label="Slides">
            <Button label="Previous slide" icon={Icon::BACK} disabled={current == 0} onclick={go_to(current.saturating_sub(1))} />
            <span class="count">{ format!("{} / {count}", current + 1) }</span>
            <Button label="Next slide" icon={Icon::FORWARD} disabled={current + 1 == count} onclick={go_to(current + 1)} />
        </div>
    }
}
