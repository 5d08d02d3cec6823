pub fn place() -> &'static str {
    module_path!()
}
