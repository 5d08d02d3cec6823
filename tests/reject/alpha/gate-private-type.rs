// args: --edition alpha
struct Secret;

pub fn reveal() -> Secret { //~ ERROR visible_private_types
    Secret
}

fn main() {}
