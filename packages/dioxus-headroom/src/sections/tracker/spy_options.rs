use super::SectionInfo;
use crate::bridge::options;

options! {
    /// The options of [`use_scroll_spy`](crate::use_scroll_spy).
    pub struct ScrollSpyOptions {
        values {
            /// A section becomes active this many pixels below the bars. Default 0.
            offset: f64 = 0.0,
            /// The share of a section, from 0 to 1, that must show for it to be visible. For a very tall section, this
            /// is a share of the viewport. Default 0.
            threshold: f64 = 0.0 => is_share,
            /// Tracks headings that have no `id` too, and gives them one.
            all_headings: bool = false,
        }
        texts {
            /// A selector for the scroll container. By default the kit finds it.
            scroller,
            /// A selector for the sections or headings. Default: every [`Section`](crate::Section) or, if there is
            /// none, the `h2` and `h3` in `main`.
            selector,
        }
        callbacks {
            /// The active section changed.
            on_change: Option<SectionInfo>,
            /// A section became visible.
            on_enter: SectionInfo,
            /// A section stopped being visible.
            on_exit: SectionInfo,
        }
    }
}

fn is_share(number: &f64) -> bool {
    (0.0..=1.0).contains(number)
}
