use crate::bridge::options;

options! {
    /// Class names for a bar's states. Each may be several names with spaces between.
    ///
    /// ```
    /// use dioxus_headroom::HeadroomClasses;
    ///
    /// let own = HeadroomClasses::new().pinned("shadow rounded").at_top("transparent");
    /// let changed_preset = HeadroomClasses::headroom_js().unpinned("slide-up");
    /// ```
    #[derive(Debug, PartialEq)]
    pub struct HeadroomClasses {
        texts {
            /// Always.
            base,
            /// While the bar rests in its place.
            resting,
            /// While it is shown over the content.
            pinned,
            /// While it is hidden.
            unpinned,
            /// Within the offset.
            at_top,
            /// Past the offset.
            not_at_top,
            /// At the end of the page.
            at_end,
            /// Short of the end.
            not_at_end,
            /// While it is frozen.
            frozen,
            /// While its last move should not be animated, as when it first leaves with the content.
            instant,
        }
    }
}

impl HeadroomClasses {
    /// The class names of headroom.js.
    pub fn headroom_js() -> Self {
        Self::new()
            .base("headroom")
            .pinned("headroom--pinned")
            .unpinned("headroom--unpinned")
            .at_top("headroom--top")
            .not_at_top("headroom--not-top")
            .at_end("headroom--bottom")
            .not_at_end("headroom--not-bottom")
            .frozen("headroom--frozen")
    }

    /// The class names of react-headroom.
    pub fn react_headroom() -> Self {
        Self::new()
            .base("headroom")
            .resting("headroom--unfixed")
            .pinned("headroom--pinned headroom--scrolled")
            .unpinned("headroom--unpinned headroom--scrolled")
            .instant("headroom-disable-animation")
    }

    /// The class names of Peek.
    pub fn peek() -> Self {
        Self::new()
            .resting("main-header--pinned")
            .pinned("main-header--pinned")
            .unpinned("main-header--unpinned")
            .at_top("main-header--top")
            .not_at_top("main-header--not-top")
    }
}
