//! The options that go with the game: bias, a limit on turns, and tokens. The others are not offered.

use hyperboard::board::Side;
use hyperboard::rules::Convention;
use yew::prelude::*;

use super::field::{Field, count_in};
use super::{DocumentProps, Store, sends};
use crate::document::{Edit, MAX_OPTION, Options};
use crate::editor::Action;

#[component]
pub(super) fn OptionFields(DocumentProps { store, document }: &DocumentProps) -> Html {
    let (setup, options) = (document.setup(), document.options);
    let (rules, first) = (setup.rules, document.side_title(Side::First));
    let bias = |side: Side| {
        let label = format!("{}'s bias", document.side_title(side));
        number(store, label, 1, Some(rules.bias_of(side)), move |options, count| {
            options.bias[side as usize] = count.unwrap_or(1)
        })
    };
    let toggled = Edit::SetGame(document.game, Options { monotone: !options.monotone, ..options });
    html! {
        <div class="options">
            if rules.convention.allows_bias() {
                <div key="bias" title="How many each side takes in a turn"><span>{ "Bias" }</span>{ bias(Side::First) }{ ":" }{ bias(Side::Second) }</div>
            }
            if rules.convention == Convention::AvoiderEnforcer {
                <label key="monotone" title="A side may take more than its bias">
                    <span>{ "Monotone" }</span><input type="checkbox" checked={rules.is_monotone} onchange={sends(store, Action::Edit(toggled))} />
                </label>
            }
            if !rules.convention.is_scoring() {
                <div key="within" title={format!("{first} must win within so many turns")}>
                    <span>{ "Turns" }</span>{ number(store, "Turns".to_owned(), 0, setup.within, |options, count| options.within = count) }
                </div>
            }
            if rules.convention == Convention::MakerBreaker {
                <div key="tokens" title={format!("{first} has only so many tokens, and may move them")}>
                    <span>{ "Tokens" }</span>{ number(store, "Tokens".to_owned(), 1, rules.tokens, |options, count| options.tokens = count) }
                </div>
            }
        </div>
    }
}

/// Left empty, it sets no limit.
fn number(
    store: &Store,
    label: String,
    least: usize,
    value: Option<usize>,
    set: impl Fn(&mut Options, Option<usize>) + 'static,
) -> Html {
    let (range, reader) = ([least, MAX_OPTION], store.clone());
    let oncommit = store.callback(move |text: String| {
        let document = &reader.now().document;
        let options = document.options.changed(|options| set(options, count_in(&text, range)));
        Action::Edit(Edit::SetGame(document.game, options))
    });
    html! { <Field {label} {range} placeholder="any" value={value.map(|count| count.to_string()).unwrap_or_default()} {oncommit} /> }
}
