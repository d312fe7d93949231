//! The one rule for whether a link is to the page that the reader is on.

/// Whether `link` leads to `here`. Both are URLs of one kind: whole, or from the path on.
///
/// A last `/` or `/index.html` makes no difference. A query or fragment must be the same only if
/// the link has one.
#[doc(hidden)]
pub fn leads_to(link: &str, here: &str) -> bool {
    let (link, here) = (Parts::of(link), Parts::of(here));
    link.page == here.page
        && (link.query.is_none() || link.query == here.query)
        && (link.fragment.is_none() || link.fragment == here.fragment)
}

/// How nearly `link` leads to `here`, if it leads there or to a page above it. The root is above nothing.
pub(crate) fn closeness(link: &str, here: &str) -> Option<usize> {
    if leads_to(link, here) {
        return Some(here.len() + link.len());
    }
    let link = Parts::of(link);
    let page = link
        .page
        .filter(|page| !page.is_empty() && link.query.is_none() && link.fragment.is_none())?;
    Parts::of(here).page?.strip_prefix(page)?.starts_with(b"/").then_some(page.len())
}

struct Parts<'a> {
    /// None if there is no path at all, which is not the root.
    page: Option<&'a [u8]>,
    query: Option<&'a [u8]>,
    fragment: Option<&'a [u8]>,
}

impl<'a> Parts<'a> {
    fn of(url: &'a str) -> Self {
        let (rest, fragment) = split(url.as_bytes(), b'#');
        let (path, query) = split(rest, b'?');
        let page = path.strip_suffix(b"/index.html").or(path.strip_suffix(b"/")).unwrap_or(path);
        Self {
            page: (!path.is_empty()).then_some(page),
            query: query.filter(|query| !query.is_empty()),
            fragment,
        }
    }
}

fn split(text: &[u8], mark: u8) -> (&[u8], Option<&[u8]>) {
    let mut parts = text.splitn(2, |&byte| byte == mark);
    (parts.next().unwrap_or_default(), parts.next())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::for_seeds;
    use std::{format, string::String};

    #[test]
    fn spellings_of_one_page_agree() {
        for (link, here, expected) in [
            ("/blog", "/blog/", true),
            ("/blog/", "/blog", true),
            ("/blog/index.html", "/blog", true),
            ("/", "/index.html", true),
            ("/blog", "/blog?page=2#top", true),
            ("/blog?", "/blog", true),
            ("/blog?page=2", "/blog/?page=2", true),
            ("#a", "#a", true),
            ("/blog?page=1", "/blog?page=2", false),
            ("/blog#top", "/blog", false),
            ("/blog", "/blog/first", false),
            ("/blog", "/blogindex.html", false),
            ("/", "#a", false),
            ("/", "", false),
        ] {
            assert_eq!(leads_to(link, here), expected, "{link} from {here}");
        }
    }

    #[test]
    fn the_deepest_link_above_a_page_is_the_closest() {
        let [root, other, above, nearer, same] = ["/", "/m", "/me", "/me/posts/", "/me/posts/1"]
            .map(|link| closeness(link, "/me/posts/1"));
        assert!(
            root.is_none() && other.is_none() && above.is_some() && above < nearer && nearer < same
        );
    }

    #[test]
    fn a_link_leads_to_itself_and_never_to_a_page_below_it() {
        for_seeds(|rng| {
            let characters = ['/', '?', '#', 'a', 'é'];
            let link: String = (0..rng.u8(..8)).map(|_| characters[rng.usize(..5)]).collect();
            assert!(leads_to(&link, &link));
            assert!(!leads_to(&link, &format!("/below/z{link}")));
        });
    }
}
