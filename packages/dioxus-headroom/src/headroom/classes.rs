use crate::options::options;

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
        /// Always.
        base: String = String::new(),
        /// While the bar rests in its place.
        resting: String = String::new(),
        /// While it is shown over the content.
        pinned: String = String::new(),
        /// While it is hidden.
        unpinned: String = String::new(),
        /// Within the offset.
        at_top: String = String::new(),
        /// Past the offset.
        not_at_top: String = String::new(),
        /// At the end of the page.
        at_end: String = String::new(),
        /// Short of the end.
        not_at_end: String = String::new(),
        /// While it is frozen.
        frozen: String = String::new(),
        /// While its last move should not be animated, as when it first leaves with the content.
        instant: String = String::new(),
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

    /// In the page script's order, or none if all are empty.
    pub(super) fn list(&self) -> Vec<&str> {
        let Self {
            base,
            resting,
            pinned,
            unpinned,
            at_top,
            not_at_top,
            at_end,
            not_at_end,
            frozen,
            instant,
        } = self;
        let all: [&str; 10] = [
            resting, pinned, unpinned, base, at_top, not_at_top, at_end, not_at_end, frozen,
            instant,
        ];
        if all.iter().all(|names| names.is_empty()) { Vec::new() } else { all.into() }
    }
}
