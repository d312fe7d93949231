//! A component's table of props, taken from the manual.

use dioxus::prelude::*;

const MANUAL: [&str; 8] = [
    include_str!("../../../docs/header.md"),
    include_str!("../../../docs/sticky.md"),
    include_str!("../../../docs/sections.md"),
    include_str!("../../../docs/history.md"),
    include_str!("../../../docs/menus.md"),
    include_str!("../../../docs/app-frame.md"),
    include_str!("../../../docs/feeds.md"),
    include_str!("../../../docs/tabs-and-chats.md"),
];

fn section(name: &str) -> &'static str {
    let marker = format!("<!-- reference: {name} -->");
    let (_, section) = MANUAL.iter().find_map(|page| page.split_once(&marker)).unwrap_or_default();
    section.split_once("<!-- end -->").unwrap_or_default().0
}

/// The cells of the first table in a name's section, row by row.
fn rows(name: &str) -> Vec<Vec<&'static str>> {
    let lines = section(name)
        .lines()
        .skip_while(|line| !line.starts_with('|'))
        .take_while(|line| line.starts_with('|'));
    let cells = |line: &'static str| line.trim_matches(['|', ' ']).split(" | ").collect();
    lines.filter(|line| !line.starts_with("| ---")).map(cells).collect()
}

#[component]
pub fn PropTable(name: &'static str) -> Element {
    let rows = rows(name);
    let Some((head, body)) = rows.split_first() else { return VNode::empty() };
    let common = section(name).lines().find_map(|line| line.split_once("(props.md), it takes "));
    rsx! {
        h2 { "{name}" }
        div { class: "props", tabindex: 0, role: "group", aria_label: "The table for {name}",
            table {
                thead { tr { for title in head { th { {with_code(title)} } } } }
                tbody {
                    for row in body {
                        tr { for cell in row { td { {with_code(cell)} } } }
                    }
                }
            }
        }
        if let Some((_, names)) = common {
            p { "From the common props, it takes " {with_code(names)} }
        }
    }
}

fn with_code(markdown: &str) -> Element {
    rsx! {
        for (index, piece) in markdown.split('`').enumerate() {
            if index % 2 == 1 { code { "{piece}" } } else { "{piece}" }
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::samples::SAMPLES;

    #[test]
    fn every_sample_has_its_tables_and_every_component_a_sample() {
        let shown = Vec::from_iter(SAMPLES.iter().flat_map(|sample| sample.teaches));
        for name in &shown {
            let rows = super::rows(name);
            // With only common props, the first table is that of the handle's methods.
            let columns = if matches!(**name, "FollowEnd" | "use_scroll") { 2 } else { 4 };
            assert!(rows.len() > 1 && rows.iter().all(|row| row.len() == columns), "{name}");
        }
        let headings = super::MANUAL.iter().flat_map(|page| page.split("<!-- reference: ").skip(1));
        for name in headings.filter_map(|rest| rest.split(' ').next()) {
            assert!(
                name.starts_with("use_") || shown.contains(&&name),
                "no sample in `samples/mod.rs` teaches {name}"
            );
        }
    }
}
