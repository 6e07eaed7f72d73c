//! The whole page.

use yew::prelude::*;

use super::board::Canvas;
use super::header::Header;
use super::hooks::{
    use_analysis, use_navigation, use_opponent, use_playback, use_scene, use_shortcuts,
};
use super::notice::Notice;
use super::panel::Panel;
use super::play_bar::PlayBar;
use super::selection_bar::SelectionBar;
use super::timeline::Timeline;
use super::toolbar::{Toolbar, ViewControls};
use crate::browser::theme;
use crate::editor::Tab;

#[component]
pub fn App() -> Html {
    use_memo((), |()| theme::restore());
    let (store, open) = use_navigation();
    let solving = use_analysis(&store.document);
    let scene = use_scene(&store, &solving.analysis);
    use_playback(&store);
    use_opponent(&store, scene.solvers_move);
    use_shortcuts(&store);
    html! {
        <div class={classes!("page", (store.study.tab == Tab::Strategy).then_some("with-tree"))}>
            <Header store={store.clone()} {open} />
            <main class="stage">
                <Toolbar store={store.clone()} />
                <Canvas store={store.clone()} scene={&scene} />
                <PlayBar store={store.clone()} />
                <SelectionBar store={store.clone()} />
                <ViewControls store={store.clone()} />
                <Notice store={store.clone()} />
            </main>
            <Timeline store={store.clone()} scene={&scene} />
            <Panel {store} {solving} {scene} />
        </div>
    }
}
