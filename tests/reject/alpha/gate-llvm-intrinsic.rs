// args: --edition alpha
extern {
    #[link_name = "llvm.sqrt.f32"] //~ ERROR link_llvm_intrinsics
    fn root(x: f32) -> f32;
}

fn main() {}
