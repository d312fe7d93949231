use super::wire::{FAILED_LABEL, LoadMoreOptions, Options, Update, Values, use_widget};
use super::{LoadMoreHandle, use_load_more_handle};
use crate::bridge::{AsyncHandler, Role, or};
use dioxus::core::SuperInto;

/// Makes your own element, such as an `li` or a `tr`, load as a [`LoadMore`](crate::LoadMore) does.
///
/// The second argument is the `on_load` handler. Your app must show a failure itself.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{LoadMoreOptions, use_load_more};
/// # async fn fetch_after(count: usize) -> std::io::Result<Vec<String>> { Ok(Vec::new()) }
///
/// fn Names() -> Element {
///     let mut names = use_signal(Vec::new);
///     let more = use_load_more(LoadMoreOptions::new(), move |()| async move {
///         let page = fetch_after(names.len()).await?;
///         names.extend(page);
///         Ok(())
///     });
///     rsx! {
///         ul {
///             for name in names() { li { key: "{name}", "{name}" } }
///             li { ..more.attributes(),
///                 if more.has_failed() { button { onclick: move |_| more.retry(), "Try again" } }
///             }
///         }
///     }
/// }
/// ```
pub fn use_load_more<Marker>(
    options: LoadMoreOptions,
    on_load: impl SuperInto<AsyncHandler, Marker>,
) -> LoadMoreHandle {
    let handle = use_load_more_handle();
    use_loader("use_load_more", handle, options, on_load.super_into());
    handle
}

pub(super) fn use_loader(
    name: &'static str,
    handle: LoadMoreHandle,
    mut given: LoadMoreOptions,
    on_load: AsyncHandler,
) {
    let wire = handle.wire;
    wire.link.track_revision();
    given.failed_label = or(given.failed_label, FAILED_LABEL);
    let calls = handle.calls();
    let options = Options {
        is_deferred: on_load.is_deferred(),
        resets: calls.resets.get(),
        ended: calls.count_ended(given.loading.is_on()),
        given,
    };
    use_widget(wire, Role::with_element(name), options, move |Options { given, .. }, update| {
        match update {
            // The page may have asked just before it heard of a reset, of a request, or that there is no more.
            Update::Call { resets, .. } if resets != f64::from(calls.resets.get()) => {}
            Update::Call { call, .. } if given.disabled || given.loading.is_on() => {
                wire.finish(call, None);
            }
            Update::Call { call, .. } => handle.start(call, &on_load),
            Update::Status { loading, failed } => handle.stop(Values { loading, failed }),
            Update::Values { .. } | Update::Inert => {}
        }
    });
}
