mortise_format_plugin(map)
