//! Adds figures to a report. Each is a closure, run only when figures are wanted.

use super::refusal::Stop;
use super::report::Report;
use crate::figure::{Figure, Handle, Map, Plot, Smith};
use crate::texts::{Argument, Message, Text};

/// A plot with its handles, and the variables of its title, description and caption.
pub(crate) struct Drawing {
    plot: Plot,
    handles: Vec<Handle>,
    variables: Vec<(&'static str, Argument)>,
}

impl Drawing {
    #[inline(never)]
    pub(crate) fn new(plot: Plot) -> Self {
        Self { plot, handles: Vec::new(), variables: Vec::new() }
    }

    /// Adds a point that sets an input when it is dragged. One that is not finite is left out.
    #[inline(never)]
    pub(crate) fn handle(mut self, handle: Handle) -> Self {
        if handle.at.iter().all(|x| x.is_finite()) {
            self.handles.push(handle);
        }
        self
    }

    pub(crate) fn handles(self, handles: impl IntoIterator<Item = Handle>) -> Self {
        handles.into_iter().fold(self, Self::handle)
    }

    /// Gives a variable of the figure's texts its value.
    #[inline(never)]
    pub(crate) fn with(mut self, name: &'static str, argument: impl Into<Argument>) -> Self {
        self.variables.push((name, argument.into()));
        self
    }
}

/// What a figure's closure may return. `None` leaves the figure out.
pub(crate) trait Drawn {
    fn into_drawing(self) -> Option<Drawing>;
}

impl Drawn for Drawing {
    fn into_drawing(self) -> Option<Drawing> {
        Some(self)
    }
}

impl Drawn for Plot {
    fn into_drawing(self) -> Option<Drawing> {
        Some(Drawing::new(self))
    }
}

impl<T: Drawn> Drawn for Option<T> {
    fn into_drawing(self) -> Option<Drawing> {
        self?.into_drawing()
    }
}

impl Report {
    /// A figure with a `figure-` text, whose name is the figure's id. The first is the main one.
    pub(crate) fn figure<T: Drawn>(&mut self, title: Text, draw: impl FnOnce() -> T) {
        if self.wants_figures {
            self.add_figure(title, draw().into_drawing());
        }
    }

    /// A figure whose work may be cancelled or refused.
    pub(crate) fn try_figure<T: Drawn>(
        &mut self,
        title: Text,
        draw: impl FnOnce() -> Result<T, Stop>,
    ) -> Result<(), Stop> {
        if self.wants_figures {
            self.add_figure(title, draw()?.into_drawing());
        }
        Ok(())
    }

    #[inline(never)]
    fn add_figure(&mut self, title: Text, drawing: Option<Drawing>) {
        let Some(Drawing { mut plot, handles, variables }) = drawing else { return };
        drop_unplaced_marks(&mut plot);
        let message = variables
            .into_iter()
            .fold(Message::from(title), |message, (name, argument)| message.with(name, argument));
        let attribute = |name: &str| {
            let text = title.attribute(name).filter(|&text| self.texts.get(text).is_some());
            text.map(|text| self.texts.say(message.with_text(text)))
        };
        let description = attribute("description");
        debug_assert!(description.is_some(), "{title:?} has no description");
        let figure = Figure {
            id: title.name_as("figure").into(),
            title: self.texts.say(message.clone()),
            description: description.unwrap_or_default(),
            caption: attribute("caption").unwrap_or_default(),
            plot,
            handles,
        };
        self.outcome.figures.push(figure);
    }
}

fn drop_unplaced_marks(plot: &mut Plot) {
    if let Plot::Cartesian(chart)
    | Plot::Polar(chart)
    | Plot::Profile(chart)
    | Plot::Earth(chart)
    | Plot::Diagram(chart)
    | Plot::Smith(Smith { chart, .. })
    | Plot::Map(Map { chart, .. }) = plot
    {
        chart.marks.retain(|mark| mark.is_finite());
    }
}
