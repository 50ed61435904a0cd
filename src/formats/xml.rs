//! Keeps text as text in XML.

/// Safe both between tags and in a quoted attribute.
pub(crate) fn escape(text: &str) -> String {
    let text =
        without_forbidden(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    text.replace('"', "&quot;").replace('\'', "&#39;")
}

/// XML 1.0 cannot hold most control characters, even escaped; they become U+FFFD.
pub(crate) fn without_forbidden(text: &str) -> String {
    text.replace(
        |c| matches!(c, '\0'..='\u{8}' | '\u{b}' | '\u{c}' | '\u{e}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}'),
        "\u{fffd}",
    )
}
