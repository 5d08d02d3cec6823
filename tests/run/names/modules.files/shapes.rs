pub mod square;

const SIDES: u8 = 4;
