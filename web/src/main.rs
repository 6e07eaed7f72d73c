fn main() {
    console_error_panic_hook::set_once();
    yew::Renderer::<hyperboard_web::components::App>::new().render();
}
