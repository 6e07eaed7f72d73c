//! The whole page.

use yew::prelude::*;

use super::board::Canvas;
use super::header::Header;
use super::hooks::{use_analysis, use_navigation, use_playback, use_shortcuts};
use super::notice::Notice;
use super::panel::Panel;
use super::selection_bar::SelectionBar;
use super::timeline::Timeline;
use super::toolbar::{Toolbar, ViewControls};
use crate::analysis::highlight::Highlight;
use crate::browser::theme;

#[component]
pub fn App() -> Html {
    use_memo((), |()| theme::restore());
    let (store, open) = use_navigation();
    let solving = use_analysis(&store.document);
    use_playback(&store);
    use_shortcuts(&store);

    let document = &store.document;
    let verdict = solving.analysis.verdict(document.first);
    let highlight = verdict.map(|answer| Highlight::of(answer, document)).unwrap_or_default();
    html! {
        <div class="page">
            <Header store={store.clone()} {open} />
            <main class="stage">
                <Toolbar store={store.clone()} />
                <Canvas store={store.clone()} {highlight} />
                <SelectionBar store={store.clone()} />
                <ViewControls store={store.clone()} />
                <Notice store={store.clone()} />
            </main>
            <Timeline store={store.clone()} />
            <Panel {store} {solving} />
        </div>
    }
}
