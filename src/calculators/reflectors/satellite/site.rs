//! The satellite's slot, the regions that it looks at, and the gain that they get.

use super::outline::{
    CornerInputs, GivenOutline, OutlineSource, corner_list, longitude, outline_file,
};
use crate::calculators::frame::*;
use crate::math::decibels;
use crate::physics::coverage::{
    Gains, LOW_ELEVATION, Outline, Place, Region, View, middle_longitude, wrapped_longitude,
};
use crate::texts::satellite as text;
use crate::units::*;

inputs! {
    /// They stand under `SECTION_SITE`.
    pub(super) struct SiteInputs {
        country: Option<String> = typed_text().default("Mexico"),
        region: Option<Listed<CornerInputs>> = corner_list().instead_of(Self::country),
        region_file: Option<File> = outline_file().instead_of(Self::country),
        satellite_longitude: Option<f64> = longitude(),
        outlying_land: bool = flag().default("false").more(),
        power: Option<f64> = number(POWER, "1 W", "1000 W").within(1e-9, 1e9).more(),
    }

    /// A second region, which the beam must keep away from.
    pub(super) struct QuietInputs {
        quiet_country: Option<String> = typed_text(),
        quiet_region: Option<Listed<CornerInputs>> = corner_list().instead_of(Self::quiet_country),
        quiet_region_file: Option<File> = outline_file().instead_of(Self::quiet_country),
    }
}

/// A part of the Earth, on the map and as the antenna sees it.
pub(super) struct Area {
    /// The input that gave it.
    pub input: Key,
    /// With longitudes within half a turn of the satellite's.
    pub outline: Outline,
    pub region: Region,
}

impl Area {
    fn new(given: GivenOutline, view: &View) -> Result<Self, Stop> {
        let region = seen(&given, view)?;
        let GivenOutline { input, mut outline } = given;
        for [longitude, _] in outline.iter_mut().flatten() {
            *longitude = wrapped_longitude(*longitude, view.longitude);
        }
        Ok(Self { input, outline, region })
    }
}

fn seen(given: &GivenOutline, view: &View) -> Result<Region, Stop> {
    Region::seen(&given.outline, view).map_err(|[longitude, latitude]| {
        let why = text::ERROR_OUT_OF_SIGHT
            .with("longitude", ANGLE.of(wrapped_longitude(longitude, 0.0)))
            .with("latitude", ANGLE.of(latitude))
            .with("slot", ANGLE.of(view.longitude));
        refuse(given.input, why)
    })
}

pub(super) struct Site {
    /// Aimed at the middle of the served area.
    pub view: View,
    pub served: Area,
    pub quiet: Option<Area>,
    /// Of the transmitter, in watts.
    pub power: Option<f64>,
}

impl SiteInputs {
    pub(super) fn site(&self, report: &mut Report) -> Result<Site, Stop> {
        let source = OutlineSource {
            country: self.country.as_deref(),
            country_input: Self::country,
            corners: self.region.as_ref(),
            corners_input: Self::region,
            file: self.region_file.as_ref(),
            keeps_outlying_land: self.outlying_land,
        };
        let given =
            source.read(report)?.ok_or_else(|| refuse(Self::country, text::ERROR_FEW_CORNERS))?;
        let longitude = self.satellite_longitude.unwrap_or(middle_longitude(&given.outline));
        report.derived(Self::satellite_longitude, longitude);
        let downward = View::new(longitude);
        let view = downward.aimed_at(seen(&given, &downward)?.centre());
        let served = Area::new(given, &view)?;
        if served.region.is_degenerate() {
            return Err(refuse(served.input, text::ERROR_FEW_CORNERS));
        }
        Ok(Site { view, served, quiet: None, power: self.power })
    }

    pub(super) fn site_with_quiet(
        &self,
        report: &mut Report,
        quiet: &QuietInputs,
    ) -> Result<Site, Stop> {
        let site = self.site(report)?;
        let source = OutlineSource {
            country: quiet.quiet_country.as_deref(),
            country_input: QuietInputs::quiet_country,
            corners: quiet.quiet_region.as_ref(),
            corners_input: QuietInputs::quiet_region,
            file: quiet.quiet_region_file.as_ref(),
            keeps_outlying_land: self.outlying_land,
        };
        let Some(given) = source.read(report)? else { return Ok(site) };
        let quiet = Area::new(given, &site.view)?;
        if site.served.region.overlaps(&quiet.region) {
            return Err(refuse(quiet.input, text::ERROR_REGIONS_TOUCH));
        }
        Ok(Site { quiet: Some(quiet), ..site })
    }
}

impl Site {
    pub(super) fn quiet_region(&self) -> Option<&Region> {
        self.quiet.as_ref().map(|quiet| &quiet.region)
    }

    /// The polygons of both areas.
    pub(super) fn rings(&self) -> impl Iterator<Item = &Vec<Place>> {
        self.served.outline.iter().chain(self.quiet.iter().flat_map(|quiet| &quiet.outline))
    }

    /// How far the regions reach from the aim, in u or v.
    pub(super) fn reach(&self) -> f64 {
        self.served.region.reach().max(self.quiet_region().map_or(0.0, Region::reach))
    }

    /// A gain in dBi as it is shown: as EIRP if a power is given.
    pub(super) fn shown(&self, gain: f64) -> Amount {
        self.power.map_or(GAIN.of(gain), |watts| DBW.of(gain + decibels(watts)))
    }

    /// The values and steps of a beam that gives the served area these `gains`.
    pub(super) fn report(&self, job: &Job, report: &mut Report, gains: &Gains) {
        let efficiency = FRACTION.of(gains.coverage_efficiency(&self.served.region));
        self.beam_values(report, gains, efficiency);
        self.site_values(report);
        self.working(job, report, gains, efficiency);
    }

    fn beam_values(&self, report: &mut Report, gains: &Gains, efficiency: Amount) {
        report.group(text::GROUP_BEAM);
        report.value(text::VALUE_MINIMUM_GAIN, GAIN.of(decibels(gains.least))).headline();
        report.value(text::VALUE_PEAK_GAIN, GAIN.of(decibels(gains.peak))).headline();
        report.value(text::VALUE_MEAN_GAIN, GAIN.of(decibels(gains.mean)));
        report.value(text::VALUE_RIPPLE, DECIBELS.of(decibels(gains.ripple())));
        report.value(text::VALUE_COVERAGE_EFFICIENCY, efficiency).headline();
        if let Some(ratio) = gains.cross_polar {
            report.value(text::VALUE_CROSS_POLAR_LEVEL, DECIBELS.of(decibels(ratio)));
        }
        if self.power.is_some() {
            report.value(text::VALUE_MINIMUM_EIRP, self.shown(decibels(gains.least))).headline();
        }
    }

    fn site_values(&self, report: &mut Report) {
        let region = &self.served.region;
        let lowest = self.view.lowest_elevation(&self.served.outline);
        report.group(text::GROUP_SITE);
        if let Some([longitude, latitude]) = self.view.place([0.0; 2]) {
            report.value(text::VALUE_AIM_LONGITUDE, ANGLE.of(wrapped_longitude(longitude, 0.0)));
            report.value(text::VALUE_AIM_LATITUDE, ANGLE.of(latitude));
        }
        report.value(text::VALUE_REGION_WIDTH, degrees(region.width()));
        report.value(text::VALUE_REGION_HEIGHT, degrees(region.height()));
        report.value(text::VALUE_SOLID_ANGLE, SOLID_ANGLE.of(region.solid_angle()));
        report.value(text::VALUE_IDEAL_COVERAGE_GAIN, GAIN.of(decibels(region.ideal_gain())));
        report.value(text::VALUE_LOWEST_ELEVATION, degrees(lowest));
        report.warn_if(
            lowest < LOW_ELEVATION,
            text::WARNING_LOW_ELEVATION.with("angle", degrees(lowest)),
        );
    }

    fn working(&self, job: &Job, report: &mut Report, gains: &Gains, efficiency: Amount) {
        let region = &self.served.region;
        let ideal = GAIN.of(decibels(region.ideal_gain()));
        let least = GAIN.of(decibels(gains.least));
        let formula = r"G_\Omega = 10\log_{10}\frac{4\pi}{`\Omega`}";
        report.work(
            text::STEP_IDEAL_COVERAGE,
            formula,
            &[SOLID_ANGLE.of(region.solid_angle())],
            ideal,
        );
        let formula = r"G_\text{min} = \min_{\Omega} G(u, v)";
        let note = job.say(text::NOTE_MINIMUM_GAIN.with("points", gains.points));
        report.work(text::STEP_MINIMUM_GAIN, formula, &[], least).note(note);
        let formula = r"\eta = 10^{(`G_\text{min}` - `G_\Omega`)/10}";
        report.work(text::STEP_COVERAGE_EFFICIENCY, formula, &[least, ideal], efficiency);
    }
}
