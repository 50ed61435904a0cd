//! Sorts a file's lines into header, data and noise, and makes a network of them.

use super::comments::Comments;
use super::header::{Header, MOST_PORTS, reference};
use super::records::{self, Row};
use super::{Touchstone, modes};
use crate::formats::fault::at_line;
use crate::formats::numbers::Notation;
use crate::formats::{repeats, text as decoded};
use crate::math::sorted_by;
use crate::physics::networks::{Network, Waves};
use crate::texts::{Message, excerpt, networks as text};
use crate::units::FREQUENCY;

/// Of those about single lines.
const MOST_WARNINGS: usize = 5;

#[derive(Clone, Copy, PartialEq)]
enum Block {
    Data,
    Noise,
    References,
    MixedModes,
    Information,
    /// Whatever follows a keyword that is not known.
    Skipped,
}

#[derive(Default)]
struct Lines<'a> {
    data: Vec<Row<'a>>,
    noise: Vec<Row<'a>>,
    comments: Comments,
    /// The last line of the header.
    header_end: usize,
}

/// The network, and warnings about what was assumed.
pub(crate) fn read(name: &str, bytes: &[u8]) -> Result<(Touchstone, Vec<Message>), Message> {
    let text = decoded::open(bytes)?;
    let mut header = Header::new();
    let mut warnings = Vec::new();
    let mut lines = sort_lines(&text, &mut header, &mut warnings)?;
    let &(first_line, _) = lines.data.first().ok_or_else(|| {
        at_line(decoded::lines(&text).count().max(1), text::ERROR_TOUCHSTONE_EMPTY)
    })?;
    let notation = Notation::detect(&mut lines.data.iter().chain(&lines.noise).copied())?;
    let in_header = |why: Message| at_line(lines.header_end.max(1), why);
    let ports = header.ports.or_else(|| ports_in_name(name)).or_else(|| {
        let ports = records::guess_ports(&lines.data, notation)?;
        warnings.push(text::WARNING_TOUCHSTONE_PORTS.with("ports", ports));
        Some(ports)
    });
    let ports = ports.filter(|ports| (1..=MOST_PORTS).contains(ports));
    let ports = ports.ok_or_else(|| {
        at_line(first_line, text::ERROR_TOUCHSTONE_PORTS.with("most", MOST_PORTS))
    })?;
    if "hg".contains(header.parameter) && ports != 2 {
        return Err(in_header(text::ERROR_TOUCHSTONE_HYBRID.into()));
    }
    if header.bare_r && header.references.is_empty() && !lines.comments.give_impedances() {
        return Err(in_header(text::ERROR_TOUCHSTONE_REFERENCE.with("text", "R")));
    }
    let modes = header.modes(ports).map_err(in_header)?;
    let references = header.port_references(ports, &modes).map_err(in_header)?;

    let (mut network, rest) = records::network(&header, &lines.data, notation, &references)?;
    lines.noise.extend(rest);
    if let Some(&(line, _)) = lines.noise.first().filter(|_| ports != 2) {
        return Err(at_line(line, text::ERROR_TOUCHSTONE_HYBRID));
    }
    network.noise = records::noise(&header, &lines.noise, notation, references[0].re)?;
    for (declared, found) in
        header.counts.into_iter().zip([network.frequencies.len(), network.noise.len()])
    {
        if let Some(declared) = declared.filter(|&declared| declared != found) {
            warnings.push(
                text::WARNING_TOUCHSTONE_COUNT.with("declared", declared).with("found", found),
            );
        }
    }
    warnings.extend(lines.comments.apply_impedances(&header, &mut network).map(Message::from));
    let waves = lines.comments.waves(&header, &network);
    warnings.extend(waves.map(|waves| {
        Message::from(match waves {
            Waves::Power => text::WARNING_TOUCHSTONE_POWER,
            Waves::Pseudo => text::WARNING_TOUCHSTONE_PSEUDO,
            Waves::Travelling => text::WARNING_TOUCHSTONE_TRAVELING,
        })
    }));
    warnings.extend(drop_repeats(&mut network));
    if !header.has_options {
        warnings.push(text::WARNING_TOUCHSTONE_NO_OPTIONS.into());
    }
    let is_full_two_port = ports == 2 && header.places(2).len() == 4;
    if header.version_2 && is_full_two_port && header.by_rows.is_none() {
        warnings.push(text::WARNING_TOUCHSTONE_ORDER.into());
    }
    if sort_by_frequency(&mut network) {
        warnings.push(text::WARNING_TOUCHSTONE_UNORDERED.into());
    }
    if !modes.is_empty() {
        warnings.push(text::WARNING_TOUCHSTONE_MIXED.with("modes", modes::order(&modes)));
    }
    Ok((Touchstone { network, waves: waves.unwrap_or_default(), modes }, warnings))
}

fn sort_lines<'a>(
    text: &'a str,
    header: &mut Header,
    warnings: &mut Vec<Message>,
) -> Result<Lines<'a>, Message> {
    let mut lines = Lines::default();
    let mut block = Block::Data;
    let mut first_options = None;
    for (line, whole) in decoded::lines(text) {
        let (content, comment) = whole.split_once('!').unwrap_or((whole, ""));
        // A spreadsheet pads short rows with its separator.
        let mut content =
            content.trim_matches(|c: char| c.is_whitespace() || c == ';').trim_end_matches(',');
        lines.comments.read(comment, content.is_empty());
        let here = |why: Message| at_line(line, why);
        if let Some((keyword, value)) =
            content.strip_prefix('[').and_then(|rest| rest.split_once(']'))
        {
            let words = keyword.to_ascii_lowercase().replace(['-', '_'], " ");
            content = value.trim();
            block = match words.split_whitespace().collect::<Vec<_>>().join(" ").as_str() {
                "end information" => Block::Data,
                _ if block == Block::Information => continue,
                "end" => {
                    let is_data =
                        |row: &Row| row.1.trim_start().starts_with(|c: char| c.is_ascii_digit());
                    let more = decoded::lines(text).skip(line).find(is_data);
                    warnings
                        .extend(more.map(|row| at_line(row.0, text::WARNING_TOUCHSTONE_AFTER_END)));
                    break;
                }
                "begin information" => Block::Information,
                "network data" => Block::Data,
                "noise data" => Block::Noise,
                "reference" => Block::References,
                "mixed mode order" => Block::MixedModes,
                known if header.read_keyword(known, content).map_err(here)? => {
                    block = Block::Data;
                    continue;
                }
                _ => {
                    let warning = text::WARNING_TOUCHSTONE_KEYWORD
                        .with("line", line)
                        .with("text", excerpt(keyword));
                    warnings.extend((warnings.len() < MOST_WARNINGS).then_some(warning));
                    Block::Skipped
                }
            };
        }
        match (block, content.strip_prefix('#')) {
            _ if content.is_empty() => continue,
            (Block::Information, _) | (Block::Skipped, None) => {}
            (_, Some(options)) => {
                let first: &str = first_options.get_or_insert(options);
                if !first.eq_ignore_ascii_case(options) && warnings.len() < MOST_WARNINGS {
                    warnings.push(here(text::WARNING_TOUCHSTONE_SECOND_OPTIONS.into()));
                }
                header.read_options(options).map_err(here)?;
            }
            (Block::Data, _) => lines.data.push((line, content)),
            (Block::Noise, _) => lines.noise.push((line, content)),
            (Block::MixedModes, _) => {
                header.mixed_modes.extend(content.split_whitespace().map(str::to_ascii_uppercase))
            }
            (Block::References, _) => {
                for word in Notation::Comma.fields(content) {
                    header.references.push(reference(word.trim_end_matches(',')).map_err(here)?);
                }
            }
        }
        if lines.data.is_empty() {
            lines.header_end = line;
        }
    }
    Ok(lines)
}

/// From an ending such as `.s2p` or `.Z10P`.
fn ports_in_name(name: &str) -> Option<usize> {
    let ending = name.trim().rsplit_once('.')?.1.to_ascii_lowercase();
    ending.strip_prefix(['s', 'y', 'z', 'h', 'g'])?.strip_suffix('p')?.parse().ok()
}

/// Keeps the first record at each frequency.
/// Sorted together, the sweeps of a design variable would zigzag.
fn drop_repeats(network: &mut Network) -> Option<Message> {
    let count = network.frequencies.len();
    let earlier = repeats::earlier_at_same_place(count, &[&|point| network.frequencies[point]]);
    let repeated = network.frequencies[earlier.iter().position(Option::is_some)?];
    let kept: Vec<usize> = (0..count).filter(|&point| earlier[point].is_none()).collect();
    keep_points(network, &kept);
    Some(
        text::WARNING_TOUCHSTONE_REPEATS
            .with("count", count - kept.len())
            .with("frequency", FREQUENCY.of(repeated)),
    )
}

fn keep_points(network: &mut Network, points: &[usize]) {
    for (list, size) in
        [(&mut network.s, network.ports.pow(2)), (&mut network.references, network.ports)]
    {
        *list = points.iter().flat_map(|&point| &list[point * size..][..size]).copied().collect();
    }
    network.frequencies = points.iter().map(|&point| network.frequencies[point]).collect();
}

/// True if anything had to move.
fn sort_by_frequency(network: &mut Network) -> bool {
    network.noise = sorted_by(std::mem::take(&mut network.noise), &|noise| noise.frequency);
    if network.frequencies.is_sorted() {
        return false;
    }
    let order =
        sorted_by((0..network.frequencies.len()).collect(), &|&point| network.frequencies[point]);
    keep_points(network, &order);
    true
}
