pub fn sides() -> u8 {
    super::SIDES
}
