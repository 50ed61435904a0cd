//! The three declarations that a calculator is written with. See docs/adding-a-calculator.md.

/// Declares inputs once, for both the catalogue and the code that reads them.
///
/// Each field's name is the input's key, and its type is one of those in `field.rs`.
/// A field whose type is itself declared by `inputs!` brings in all of that group's inputs.
/// `[text::SECTION_ID]` before a field opens a section of the form.
///
/// The struct gets `declare`, which takes the parameters written after its name, and a
/// [`Key`](crate::key::Key) for each field.
macro_rules! inputs {
    ($(
        $(#[$about:meta])*
        $visibility:vis struct $name:ident $(($($parameter:ident: $parameter_type:ty),* $(,)?))? {
            $($([$section:expr])? $(#[$note:meta])* $field:ident: $type:ty = $input:expr),* $(,)?
        }
    )+) => {$(
        $(#[$about])*
        #[derive(Clone)]
        $visibility struct $name {
            $($(#[$note])* pub $field: $type,)*
        }

        #[allow(non_upper_case_globals, dead_code)]
        impl $name {
            $($visibility const $field: $crate::key::Key =
                $crate::key::Key::of_field(stringify!($field));)*
        }

        impl $name {
            $visibility fn declare(
                $($($parameter: $parameter_type),*)?
            ) -> $crate::calculators::frame::Group {
                use $crate::calculators::frame::{Field, Group};
                let mut group = Group::default();
                $(
                    $(group.open_section($section);)?
                    group.add(
                        stringify!($field),
                        &<$type as Field>::SHAPE,
                        <$type as Field>::IS_OPTIONAL,
                        $input,
                    );
                )*
                group
            }
        }

        impl $crate::calculators::frame::Field for $name {
            const SHAPE: $crate::calculators::frame::Shape =
                $crate::calculators::frame::Shape::Group(&[$((
                    stringify!($field),
                    <$type as $crate::calculators::frame::Field>::SHAPE,
                ),)*]);

            fn read(reader: &$crate::calculators::frame::Reader, _: &'static str) -> Self {
                Self {
                    $($field: $crate::calculators::frame::Field::read(reader, stringify!($field)),)*
                }
            }
        }
    )+};
}

/// Gives each choice its id, in the order of the form.
///
/// `enum Mode { OneWay = "one-way" }` declares a new enum.
/// `impl Wall { "smooth" => Wall::Smooth }` names values of a type that exists.
macro_rules! choices {
    ($(
        $(#[$about:meta])*
        $visibility:vis enum $name:ident {
            $($(#[$note:meta])* $variant:ident = $id:literal),+ $(,)?
        }
    )+) => {$(
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $visibility enum $name {
            $($(#[$note])* $variant,)+
        }

        impl $crate::calculators::frame::Choice for $name {
            fn id(self) -> &'static str {
                [$($id),+][self as usize]
            }
        }

        $crate::calculators::frame::choices!(@field $name { $($id => Self::$variant),+ });
    )+};
    ($(impl $type:ty { $($id:literal => $value:expr),+ $(,)? })+) => {$(
        impl $crate::calculators::frame::Choice for $type {
            fn id(self) -> &'static str {
                let place = [$($value),+].iter().position(|value| *value == self);
                place.map_or("", |place| [$($id),+][place])
            }
        }

        $crate::calculators::frame::choices!(@field $type { $($id => $value),+ });
    )+};
    (@field $type:ty { $($id:literal => $value:expr),+ }) => {
        impl $crate::calculators::frame::Field for $type {
            const SHAPE: $crate::calculators::frame::Shape =
                $crate::calculators::frame::Shape::Choice(&[$($id),+]);

            fn read(reader: &$crate::calculators::frame::Reader, key: &'static str) -> Self {
                [$($value),+][reader.choice(key, &[$($id),+])]
            }
        }
    };
}

/// Makes the module's `CALCULATOR`, for `registry.rs` to list.
/// A preset with an unknown key or choice does not compile.
macro_rules! calculator {
    (
        id: $id:literal,
        topic: $topic:expr,
        texts: $texts:expr,
        inputs: $inputs:ty,
        presets: $presets:expr,
        compute: $compute:path $(,)?
    ) => {
        pub(crate) const CALCULATOR: $crate::calculators::frame::Calculator = {
            let shape = <$inputs as $crate::calculators::frame::Field>::SHAPE;
            $crate::calculators::frame::Calculator {
                id: $id,
                topic: $topic,
                texts: $texts,
                inputs: || <$inputs>::declare().into_inputs(),
                presets: $crate::calculators::frame::checked_presets($presets, &shape),
                compute: |job, report| $compute(&job.read::<$inputs>()?, job, report),
            }
        };
    };
}

pub(crate) use {calculator, choices, inputs};
