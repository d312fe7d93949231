use super::wire::{Options, PARALLAX, use_widget, use_wire};
use crate::bridge::{Role, Text, Value, dioxus_core, props, root_attributes};
use dioxus::prelude::*;

props!({
    /// The props of [`CollapsingHero`]. All are optional.
    #[renders_element]
    pub struct CollapsingHeroProps {
        /// A picture, or any element. It fills the hero and the space behind the bar.
        pub backdrop: Option<Element>,

        /// With 0 the backdrop moves with the page, and with 1 it stands still. Default 0.5.
        #[props(default = Value(PARALLAX), into)]
        pub parallax: Value<f64>,

        /// Finishes opening or collapsing the hero when scrolling ends half-way.
        #[props(default, into)]
        pub settle: Value<bool>,

        /// Enlarges the backdrop when the reader pulls down at the top.
        #[props(default, into)]
        pub stretch: Value<bool>,

        /// A selector for the scroll container. By default the kit finds it.
        #[props(default, into)]
        pub scroller: Text,

        /// The title.
        pub children: Element,
    }
});

/// A large title for a [`Headroom`](crate::Headroom), with a picture behind it.
///
/// The backdrop moves more slowly than the page, and fades as the title goes under the bar. Under reduced motion it
/// only fades.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{CollapsingHero, Headroom};
///
/// fn Album() -> Element {
///     let hero = rsx! {
///         CollapsingHero { backdrop: rsx! { img { src: "/cover.jpg", alt: "" } }, settle: true,
///             h1 { "Night songs" }
///         }
///     };
///     rsx! {
///         style { ".bar {{ background: rgb(0 0 0 / var(--headroom-collapse, 0)) }}" }
///         Headroom { class: "bar", large_title: hero, "Albums" }
///     }
/// }
/// ```
///
/// # If it goes wrong
///
/// If the hero does not collapse, pass it as the `large_title` of a `Headroom`.
///
/// # Styling
///
/// The hero is at least 200 pixels tall, and the backdrop is in `[data-backdrop]`. The hero and its bar have
/// `--headroom-collapse`, from 0 to 1.
///
/// # Keyboard
///
/// It adds no tab stop.
///
/// # On the server
///
/// The hero scrolls away with the page.
#[component]
pub fn CollapsingHero(props: CollapsingHeroProps) -> Element {
    let wire = use_wire();
    let options = Options {
        parallax: props.parallax.0,
        settle: props.settle.0,
        stretch: props.stretch.0,
        scroller: props.scroller,
    };
    use_widget(wire, Role::with_element("CollapsingHero"), options, |_, _| ());
    rsx! {
        div { "data-hr-collapsing_hero": wire.link.key_or_zero(), ..root_attributes!(props),
            {wire.link.stylesheet(include_str!("../../generated/collapsing_hero.css"))}
            {props.children}
            div { "data-hr-window": "", div { "data-backdrop": "", {props.backdrop} } }
        }
    }
}
