mortise_format_plugin(stl)
