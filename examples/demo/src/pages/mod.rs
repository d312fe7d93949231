mod guide;
mod home;
mod playground;
mod showcase;
mod story;

pub use guide::Guide;
pub use home::Home;
pub use playground::Playground;
pub use showcase::Showcase;
pub use story::Story;
