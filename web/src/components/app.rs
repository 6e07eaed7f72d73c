//! The whole page.

use yew::prelude::*;

use super::board_mode::BoardMode;
use super::coins::CoinMode;
use super::handout::Handout;
use super::header::Header;
use super::help::Help;
use super::hooks::{
    Navigation, use_copy_and_cut, use_drop_and_paste, use_navigation, use_playback, use_shortcuts,
};
use super::new_board::Opener;
use super::presenter::{EmbedBar, Presenter};
use super::readings::Readings;
use super::slide::TextMode;
use crate::browser::theme;
use crate::editor::{Mode, Tab};

#[component]
pub fn App() -> Html {
    use_memo((), |()| theme::restore());
    let Navigation { store, open, import, candidates, choose, warning } = use_navigation();
    let state = store.now();
    use_drop_and_paste(&store, import.clone(), state.mode == Mode::Editing);
    use_copy_and_cut(&store);
    use_playback(&store, &state);
    use_shortcuts(&store);
    let (document, is_coins) = (&state.document, state.document.is_coins());
    let layout = match state.view_state.tab {
        _ if state.mode.is_presenting() => Some("presenting"),
        _ if state.mode == Mode::Embedded => Some("embedded"),
        Tab::Strategy if !is_coins && state.view_state.tree_fills_window => {
            Some("studying with-tree tree-only")
        }
        Tab::Strategy if !is_coins => Some("studying with-tree"),
        Tab::Structure if !is_coins => Some("studying"),
        Tab::Compare if !is_coins => Some("comparing"),
        _ => None,
    };
    html! {
        <div class={classes!("page", layout)}>
            { match state.mode {
                Mode::Editing => html! {
                    <div class="top">
                        <Header store={&store} {document} can_undo={state.history.can_undo()} open={&open} {import} />
                        if let Some(warning) = warning { <p class="warning" role="alert">{ warning }</p> }
                    </div>
                },
                Mode::Presenting { has_laser, shows_code } => html! { <Presenter store={&store} {document} {has_laser} {shows_code} /> },
                Mode::Embedded => html! { <EmbedBar store={&store} {document} /> },
            } }
            if let Some(page) = state.help { <Help store={&store} {page} offers_tour={state.mode == Mode::Editing} {open} /> }
            if let Some(candidates) = candidates { <Readings {candidates} choose={&choose} /> }
            if state.is_printing { <Handout store={&store} document={state.kept()} /> }
            if document.is_text() { <TextMode {store} state={state.clone()} /> } else if is_coins { <CoinMode {store} state={state.clone()} /> } else {
                <ContextProvider<Opener> context={Opener(choose)}><BoardMode {store} state={state.clone()} /></ContextProvider<Opener>>
            }
        </div>
    }
}
