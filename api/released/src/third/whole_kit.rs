use dioxus::prelude::*;
use dioxus_headroom::*;

static IS_ALL: GlobalSignal<bool> = Signal::global(|| false);

async fn fetch_after(count: usize) -> std::io::Result<Vec<String>> {
    Ok(vec![format!("Row {count}")])
}

pub fn app() -> Element {
    rsx! {
        Feed {}
        Table {}
        Places {}
        Sheet {}
    }
}

#[component]
fn Feed() -> Element {
    let mut rows = use_signal(Vec::<String>::new);
    let more: LoadMoreHandle = use_load_more_handle();
    let sorry = use_signal(|| "Hakuna mtandao".to_string());
    let handler: EventHandler = use_callback(move |()| rows.push("Another".into()));
    rsx! {
        button { onclick: move |_| more.reset(), "Loading {more.is_loading()}" }
        for row in rows() { p { key: "{row}", "{row}" } }
        LoadMore {
            handle: more,
            on_load: move |()| async move {
                let page = fetch_after(rows.len()).await?;
                rows.extend(page);
                Ok(())
            },
            failed_label: sorry,
            retry_label: "Jaribu tena",
            disabled: &IS_ALL,
            class: "loader",
            Retry {}
        }
        LoadMore { handle: Some(use_load_more_handle()), on_load: handler, failed_label: "{sorry}", retry_label: sorry() }
    }
}

#[component]
fn Retry() -> Element {
    let more = use_context::<LoadMoreHandle>();
    rsx! { button { onclick: move |_| more.retry(), "Failed {more.has_failed()}" } }
}

#[component]
fn Table() -> Element {
    let mut count = use_signal(|| 2);
    let margin = use_memo(|| 500.0);
    let options: LoadMoreOptions = LoadMoreOptions::new()
        .edge(Edge::Top)
        .margin(margin)
        .disabled(count() > 90)
        .scroller("#pane")
        .failed_label("No more rows");
    let older = use_load_more(options.clone(), move |()| count += 10);
    let newer = use_load_more(LoadMoreOptions::default().margin(0), move |()| async move { count += 1 });
    let fallible = use_load_more(options, move |()| async move {
        count += fetch_after(0).await?.len();
        Ok(())
    });
    let attributes: Vec<Attribute> = older.attributes();
    rsx! {
        table {
            tr { ..attributes, td {} }
            for row in 0..count() { tr { key: "{row}", td { "Cell {row}" } } }
            tr { ..newer.attributes(), td { "Same {newer == fallible}" } }
        }
    }
}

fn is_sent_between_threads<T: Send + Sync>() {}

#[component]
fn Places() -> Element {
    is_sent_between_threads::<ScrollRestorationProps>();
    let keeps = use_signal(|| true);
    let callback: Callback<(String, String), bool> = use_callback(move |(from, to)| from == to);
    rsx! {
        ScrollRestoration { keep_position: move |(_, to): (String, String)| keeps() && to.starts_with("/photo") }
        ScrollRestoration { keep_position: callback }
        ScrollRestoration { keep_position: Some(callback) }
    }
}

#[component]
fn Sheet() -> Element {
    let mut was_back = use_signal(|| false);
    let options = DismissOptions::new().back(!was_back());
    let sheet = use_dismiss(options.on_dismiss(move |reason| was_back.set(reason == DismissReason::Back)));
    rsx! { div { ..sheet.attributes(), "Back {was_back}" } }
}
