//! The mixing products that fall near a group of carriers.

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Product {
    pub frequency: f64,
    /// Of each carrier. They add up to 1, and their sizes to the order.
    pub multiples: Vec<i32>,
}

/// Those of one odd `order`, by rising frequency. Their number grows as carriers^order.
pub fn products(carriers: &[f64], order: i32) -> Vec<Product> {
    fn extend(
        carriers: &[f64],
        multiples: &mut Vec<i32>,
        left: i32,
        sum: i32,
        found: &mut Vec<Product>,
    ) {
        if (1 - sum).abs() > left {
        } else if multiples.len() < carriers.len() {
            for multiple in -left..=left {
                multiples.push(multiple);
                extend(carriers, multiples, left - multiple.abs(), sum + multiple, found);
                multiples.pop();
            }
        } else if left == 0 {
            let frequency: f64 =
                multiples.iter().zip(carriers).map(|(&m, carrier)| f64::from(m) * carrier).sum();
            found.push(Product { frequency: frequency.abs(), multiples: multiples.clone() });
        }
    }
    let mut found = Vec::new();
    extend(carriers, &mut Vec::new(), order, 0, &mut found);
    crate::math::sorted_by(found, &|product| product.frequency)
}
