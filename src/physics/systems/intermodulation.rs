//! The mixing products that fall near a group of carriers.

use crate::math::sorted_by;

/// Nearer to the intercept than this, in dB, a device compresses and the cubic law fails.
const LEAST_BACK_OFF: f64 = 10.0;

/// A sum of whole multiples of the carriers' frequencies.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Product {
    /// The size of that sum.
    pub frequency: f64,
    /// Of each carrier. They add up to 1, and their sizes to the order.
    pub multiples: Vec<i32>,
}

impl Product {
    fn new(carriers: &[f64], multiples: Vec<i32>) -> Self {
        let terms = multiples.iter().zip(carriers).map(|(&m, carrier)| f64::from(m) * carrier);
        Self { frequency: terms.sum::<f64>().abs(), multiples }
    }

    pub(crate) fn order(&self) -> i32 {
        self.multiples.iter().map(|multiple| multiple.abs()).sum()
    }
}

/// Those of one odd `order`, by rising frequency. Their number grows as carriers^order.
pub fn products(carriers: &[f64], order: i32) -> Vec<Product> {
    let mut found = Vec::new();
    complete(carriers, &mut Vec::new(), order, 1, &mut found);
    sorted_by(found, &|product| product.frequency)
}

/// Finds the products that start with these `multiples`. The multiples still to come must add up
/// to `sum_left`, and their sizes to `order_left`.
fn complete(
    carriers: &[f64],
    multiples: &mut Vec<i32>,
    order_left: i32,
    sum_left: i32,
    found: &mut Vec<Product>,
) {
    if sum_left.abs() > order_left {
        return;
    }
    if multiples.len() < carriers.len() {
        for multiple in -order_left..=order_left {
            multiples.push(multiple);
            complete(carriers, multiples, order_left - multiple.abs(), sum_left - multiple, found);
            multiples.pop();
        }
    } else if order_left == 0 {
        found.push(Product::new(carriers, multiples.clone()));
    }
}

/// Two equal carriers in a weak cubic nonlinearity. Levels are in dBm.
///
/// It holds unless [`Self::is_compressed`].
pub(crate) struct TwoTones {
    /// Of each carrier.
    pub power: f64,
    /// The third-order intercept.
    pub intercept: f64,
}

impl TwoTones {
    /// Of the product 2f₁ − f₂.
    pub(crate) fn third_order_level(&self) -> f64 {
        3.0 * self.power - 2.0 * self.intercept
    }

    /// How far that lies below a carrier, in dB.
    pub(crate) fn third_order_suppression(&self) -> f64 {
        self.power - self.third_order_level()
    }

    pub(crate) fn is_compressed(&self) -> bool {
        self.power > self.intercept - LEAST_BACK_OFF
    }
}
