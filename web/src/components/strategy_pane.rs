//! The Strategy tab: the tree, with its controls.

use std::rc::Rc;

use hyperboard::board::Side;
use hyperboard::rules::Move;
use yew::prelude::*;

use super::controls::Button;
use super::icon::Icon;
use super::tree::TreeView;
use super::{Store, sends};
use crate::analysis::scene::Scene;
use crate::analysis::tree::Sequel;
use crate::browser::download::Download;
use crate::document::Document;
use crate::editor::{Action, Transport, ViewAction};

/// The others of a larger branch can be played on the board.
const MEMBERS_SHOWN: usize = 200;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub store: Store,
    pub document: Rc<Document>,
    pub scene: Rc<Scene>,
    pub wants_proof: bool,
    pub is_growing: bool,
    pub fills_window: bool,
}

#[component]
pub fn StrategyPane(props: &Props) -> Html {
    let Props { store, document, scene, wants_proof, is_growing, fills_window } = props;
    let outline = &scene.outline;
    // On a phone the tree lies below the fold, and the board stays in sight as the page scrolls.
    use_effect_with((), |()| gloo::utils::window().scroll_to_with_x_and_y(0.0, 1e5));
    let dispatcher = store.clone();
    use_effect_with(scene.proof.clone(), move |proof| {
        let Some(proof) = proof else { return };
        let saved = proof.clone().and_then(|proof| {
            Download::start("proof.json", proof.to_json().as_bytes())
                .map_err(|_| "The browser would not save the file.".to_owned())
        });
        dispatcher.dispatch(Action::Notify(saved.err()));
        dispatcher.dispatch(Action::View(ViewAction::WantProof(false)));
    });
    let Some(selected) = outline.nodes.get(outline.selected) else {
        return html! { <p class="count">{ "The tree comes with the verdict, for a board that can be drawn." }</p> };
    };
    let hero = document.side_title(outline.hero);
    let remark = match (&selected.sequel, outline.nodes[0].path.is_empty()) {
        (Sequel::Failed(cause), _) => cause.clone(),
        (_, false) => {
            format!("The game has turned: this is {hero}'s strategy from the mistake on.")
        }
        _ => format!("{hero}'s one move, then every reply. Replies that are alike share a card."),
    };
    let member = |&step: &Move| {
        let path = [&selected.path[..selected.path.len() - 1], &[step]].concat();
        html! { <Button label={step.map(|&cell| document.cell_name(cell)).to_string()} pressed={path == selected.path}
        onclick={sends(store, Action::Transport(Transport::JumpTo(path)))} /> }
    };
    let mut members = selected.members.clone();
    members.truncate(MEMBERS_SHOWN);
    members.sort_unstable();
    let watch_all = store.callback({
        let scene = scene.clone();
        move |_| Action::Transport(Transport::WatchAll(scene.outline.lines()))
    });
    html! {
        <div class="strategy">
            <div class="above">
                if outline.is_shared {
                    <div class="segments" role="group" aria-label="Whose strategy">
                        for side in Side::BOTH {
                            <Button label={format!("{}'s strategy", document.side_title(side))} pressed={outline.hero == side}
                                onclick={sends(store, Action::View(ViewAction::Follow(side)))} />
                        }
                    </div>
                }
                <Button label="Watch all" class="outlined" disabled={outline.nodes.len() == 1} onclick={watch_all} />
                <Button label={if *wants_proof { "Writing… Stop" } else { "Download proof" }} class="outlined"
                    onclick={sends(store, Action::View(ViewAction::WantProof(!wants_proof)))} />
            </div>
            <TreeView {store} {scene} {is_growing}>
                <Button label="Full window" icon={Icon::EXPAND} pressed={*fills_window} onclick={sends(store, Action::View(ViewAction::FillWindow(!fills_window)))} />
            </TreeView>
            if members.len() > 1 {
                <div class="members" role="group" aria-label="Replies of this branch">
                    <span class="count">{ "Alike" }</span>{ for members.iter().map(member) }
                </div>
            } else {
                <p>{ remark }</p>
            }
        </div>
    }
}
