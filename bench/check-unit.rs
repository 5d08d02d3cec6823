#[derive(Debug, Clone)]
struct Item999 { name: String, sizes: Vec<u32> }
impl Item999 {
    fn total(&self, limit: u32) -> Option<u32> {
        let kept: Vec<u32> = self.sizes.iter().filter(|&&s| s < limit).map(|s| s * 2).collect();
        match kept.len() { 0 => None, _ => Some(kept.iter().sum::<u32>() + self.name.len() as u32) }
    }
}
fn use_999() -> u32 { Item999 { name: format!("n{}", 999), sizes: vec![1, 2, 999] }.total(9).unwrap_or(0) }
