use super::SectionInfo;
use crate::bridge::options;

options! {
    /// The options of [`use_scroll_spy`](crate::use_scroll_spy).
    pub struct ScrollSpyOptions {
        values {
            /// A section becomes active this many pixels below the bars. Default 0.
            offset: f64 = 0.0,
            /// The share of a section, from 0 to 1, that must show for it to be visible. For one taller
            /// than the viewport, the share of the viewport. With 0, any part counts.
            threshold: f64 = 0.0 => is_share,
            /// Also tracks headings that have no `id`, and gives them one. By default that is done
            /// only if none has an `id`.
            all_headings: bool = false,
        }
        texts {
            /// A selector for the element that scrolls. By default it is found.
            scroller,
            /// A selector for the sections. A heading's section runs to
            /// the next one. Default: every [`Section`](crate::Section) or, if there is none, the `h2`
            /// and `h3` in `main`.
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
