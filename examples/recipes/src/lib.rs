//! Compiles the manual's Rust snippets as doctests. The recipes are in `src/bin`.

macro_rules! manual {
    ($($module:ident: $path:literal,)*) => {
        $(
            #[cfg(doctest)]
            #[doc = include_str!(concat!("../../../", $path))]
            mod $module {}
        )*

        #[test]
        fn every_page_is_listed() {
            for page in std::fs::read_dir("../../docs").unwrap() {
                let path = format!("docs/{}", page.unwrap().file_name().display());
                assert!([$($path),*].contains(&path.as_str()), "{path}");
            }
        }
    };
}

manual! {
    readme: "README.md",
    kit_readme: "packages/dioxus-headroom/README.md",
    core_readme: "packages/headroom-core/README.md",
    app_frame: "docs/app-frame.md",
    architecture: "docs/architecture.md",
    feeds: "docs/feeds.md",
    guide: "docs/guide.md",
    header: "docs/header.md",
    history: "docs/history.md",
    menus: "docs/menus.md",
    migrating: "docs/migrating.md",
    performance: "docs/performance.md",
    platforms: "docs/platforms.md",
    props: "docs/props.md",
    sections: "docs/sections.md",
    sticky: "docs/sticky.md",
    styled_parts: "docs/styled-parts.md",
    styling: "docs/styling.md",
    tabs_and_chats: "docs/tabs-and-chats.md",
    troubleshooting: "docs/troubleshooting.md",
}
