mod inner {
    struct Private;
    pub struct Public;
    impl std::ops::Not for Public {
        type Output = Private; //~ ERROR E0446
        fn not(self) -> Private {
            Private
        }
    }
    pub fn leak() -> Private {
        Private
    }
}

fn main() {
    inner::leak(); //~ ERROR the struct `Private` is private
}
