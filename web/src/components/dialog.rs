//! A modal dialog, open for as long as it is rendered.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::controls::Button;
use super::icon::Icon;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub title: AttrValue,
    pub class: Classes,
    pub onclose: Callback<()>,
    pub children: Html,
}

#[component]
pub fn Dialog(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    // Closed by the browser, it gives the focus back.
    let close = {
        let node = node.clone();
        Callback::from(move |()| {
            node.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close)
        })
    };
    // The content covers the dialog, so only a click on the backdrop has the dialog as its target.
    let on_backdrop =
        |event: MouseEvent| event.target_dyn_into().iter().for_each(HtmlDialogElement::close);
    html! {
        <dialog ref={node} class={props.class.clone()} aria-label={&props.title}
            onclose={props.onclose.reform(drop)} onclick={on_backdrop}>
            <div class="dialog-head">
                <h2>{ &props.title }</h2>
                <Button label="Close" icon={Icon::CLOSE} onclick={close.reform(drop)} />
            </div>
            <div class="dialog-body">{ props.children.clone() }</div>
        </dialog>
    }
}
