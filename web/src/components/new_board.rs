//! A button that opens a board as a file would be: beside the one on screen, which is not overwritten.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::Button;
use crate::document::{Candidate, Document};

/// The context that takes the board.
#[derive(Clone, PartialEq)]
pub struct Opener(pub Callback<Option<Candidate>>);

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub board: Rc<Document>,
}

#[component]
pub fn NewBoardButton(Props { label, board }: &Props) -> Html {
    let (opener, board) = (use_context::<Opener>(), board.clone());
    let onclick = move |_| {
        let document = Document::clone(&board);
        let candidate = Candidate { description: String::new(), document, remark: None };
        opener.as_ref().inspect(|Opener(open)| open.emit(Some(candidate)));
    };
    html! { <Button {label} class="outlined" {onclick} /> }
}
